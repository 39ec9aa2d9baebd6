package main

import (
	"net"
	"net/netip"
	"slices"
	"strings"
	"testing"
)

func TestServePrintsAddressesThatCanBeOpened(t *testing.T) {
	var interfaces []net.Addr
	for _, ip := range []string{"127.0.0.1", "::1", "192.0.2.7", "fe80::1", "2001:db8::7"} {
		interfaces = append(interfaces, &net.IPNet{IP: net.ParseIP(ip)})
	}
	everywhere := []string{"http://localhost:8080/", "http://192.0.2.7:8080/", "http://[2001:db8::7]:8080/"}
	for listening, want := range map[string][]string{
		"[::]:8080": everywhere, "0.0.0.0:8080": everywhere,
		"127.0.0.1:8420": {"http://127.0.0.1:8420/"}, "[::1]:80": {"http://[::1]:80/"},
	} {
		words := strings.Fields(announcement(net.TCPAddrFromAddrPort(netip.MustParseAddrPort(listening)), interfaces))
		if got := slices.DeleteFunc(words, func(word string) bool { return !strings.HasPrefix(word, "http") }); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", listening, got)
		}
	}
}
