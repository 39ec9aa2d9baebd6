// Command apicheck fails if apidiff finds that a module breaks the API in a listing.
// With -write it makes the listing. It is a module of its own, so that what it
// needs stays out of Lacuna's go.mod.
package main

import (
	"flag"
	"log"
	"strings"
)

func main() {
	log.SetFlags(0)
	write := flag.Bool("write", false, "make the listing from the module")
	if flag.Parse(); flag.NArg() != 2 {
		log.Fatal("usage: apicheck [-write] LISTING MODULE-FOLDER")
	}
	listing := flag.Arg(0)
	current, err := load(flag.Arg(1))
	if err != nil {
		log.Fatal("apicheck: ", err)
	}
	if *write {
		if err := writeListing(listing, current); err != nil {
			log.Fatal("apicheck: ", err)
		}
		return
	}
	released, err := readListing(listing)
	if err != nil {
		log.Fatal("apicheck: ", err)
	}
	if found := breaks(released, current); len(found) > 0 {
		log.Fatal("These changes break the released API:\n", strings.Join(found, "\n"))
	}
}
