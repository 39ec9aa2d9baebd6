package core

// version is set by the Makefile, through the linker.
var version = "development"

// Version names this build of Lacuna, as exported results cite it.
func Version() string { return version }
