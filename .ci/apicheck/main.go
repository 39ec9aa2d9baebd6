// Command apicheck fails if apidiff finds that a module breaks the API in any of the
// listings. With -write it makes a listing. It is a module of its own, so that what it
// needs stays out of Lacuna's go.mod.
package main

import (
	"flag"
	"fmt"
	"log"
	"strings"
)

func main() {
	log.SetFlags(0)
	write := flag.Bool("write", false, "make the listing from the module")
	if flag.Parse(); flag.NArg() < 2 {
		log.Fatal("usage: apicheck [-write] MODULE-FOLDER LISTING...")
	}
	for _, listing := range flag.Args()[1:] {
		if err := run(flag.Arg(0), listing, *write); err != nil {
			log.Fatal("apicheck: ", err)
		}
	}
}

// run loads the module anew, since a comparison renames its types.
func run(folder, listing string, write bool) error {
	current, err := load(folder)
	if err != nil {
		return err
	}
	if write {
		return writeListing(listing, current)
	}
	released, err := readListing(listing)
	if err != nil {
		return err
	}
	if found := breaks(released, current); len(found) > 0 {
		return fmt.Errorf("these changes break the API in %s:\n%s", listing, strings.Join(found, "\n"))
	}
	return nil
}
