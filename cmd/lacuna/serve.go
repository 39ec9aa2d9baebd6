package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"time"

	"github.com/spf13/cobra"
)

// carriedSite is set in a binary built with the tag site, as make build does.
var carriedSite fs.FS

const usualAddress = "127.0.0.1:8420"

func serveCommand() *cobra.Command {
	var address, folder string
	command := &cobra.Command{
		Use:   "serve",
		Short: "Serve the explorer on this computer",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			files := carriedSite
			if folder != "" {
				files = os.DirFS(folder)
			}
			if files == nil {
				return failure{errors.New("this binary carries no site; build it with 'make build', or give --dir")}
			}
			if _, err := fs.Stat(files, "index.html"); err != nil {
				return failure{fmt.Errorf("%s holds no index.html", folder)}
			}
			listener, err := net.Listen("tcp", address)
			// A browser keeps examples for each port apart, so the usual one is tried first.
			if err != nil && !command.Flags().Changed("listen") {
				listener, err = net.Listen("tcp", "127.0.0.1:0")
			}
			if err != nil {
				return failure{err}
			}
			interfaces, _ := net.InterfaceAddrs() // without them, the page is still at localhost
			_, _ = fmt.Fprint(command.OutOrStdout(), announcement(listener.Addr().(*net.TCPAddr), interfaces))
			server := &http.Server{Handler: http.FileServerFS(files), ReadHeaderTimeout: 10 * time.Second}
			context.AfterFunc(command.Context(), func() { _ = server.Close() })
			if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
				return failure{err}
			}
			return nil
		},
	}
	command.Flags().StringVar(&address, "listen", usualAddress, "the address and port to listen on")
	command.Flags().StringVar(&folder, "dir", "", "serve this folder instead of the site inside the binary")
	return command
}

// announcement lists addresses that a browser can open, which [::] is not.
func announcement(listening *net.TCPAddr, interfaces []net.Addr) string {
	page := func(host string) string {
		return (&url.URL{Scheme: "http", Host: net.JoinHostPort(host, strconv.Itoa(listening.Port)), Path: "/"}).String()
	}
	own := listening.AddrPort().Addr().Unmap().String()
	if listening.IP.IsUnspecified() {
		own = "localhost"
	}
	text := "Lacuna is at " + page(own) + " (Ctrl-C stops it)\n"
	for _, address := range interfaces {
		if network, ok := address.(*net.IPNet); ok && listening.IP.IsUnspecified() && network.IP.IsGlobalUnicast() {
			text += "Other computers on the network can try " + page(network.IP.String()) + "\n"
		}
	}
	return text
}
