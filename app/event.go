package app

import "example.com/lacuna/app/internal/model"

// Action is what a control or a key asks for. Controls carry theirs in data-action.
type Action = model.Action

// The actions. Each comment gives the event's Value.
const (
	Edit           Action = "edit"          // the text of the input named by Field
	Paste          Action = "paste"         // the text that the input named by Field would hold
	Spread         Action = "spread"        // the input whose list goes over the rows
	AddRow         Action = "add-row"       // curve or module
	Remove         Action = "remove"        // a row's input, or parameter-N
	AddParameter   Action = "add-parameter" // the letter
	ChooseSpecial  Action = "special"       // an index into the family's special values
	Set            Action = "set"           // key=value, as in a link
	Focus          Action = "focus"         // the degree to keep in sight
	MoveDegree     Action = "move-degree"   // an arrow key, in the diagram named by Field
	MoveIdeal      Action = "move-ideal"    // an arrow key
	MoveStep       Action = "move-step"     // an arrow key, Home or End
	MoveTab        Action = "move-tab"      // an arrow key, Home or End
	MoveSlide      Action = "move-slide"    // an arrow key
	Deselect       Action = "deselect"      // degree, ideal, or empty for both
	Escape         Action = "escape"
	FindCurve      Action = "find"
	UseProper      Action = "use-proper"
	Stop           Action = "stop"   // a kind of job
	Resume         Action = "resume" // a kind of job
	Undo           Action = "undo"
	Redo           Action = "redo"
	OpenDialog     Action = "dialog"    // a dialog, or empty to close it
	OpenLink       Action = "open-link" // a fragment that the address bar changed to
	OpenExample    Action = "example"   // gallery-N or saved-N
	Tour           Action = "tour"      // the stop, or 0 to leave
	Theme          Action = "theme"     // light, dark or empty
	Resize         Action = "resize"    // narrow or wide; or, with Room, the figure named by Field
	Dismiss        Action = "dismiss"
	Report         Action = "report"   // a problem that the page met
	Announce       Action = "announce" // good news from the page
	SaveExample    Action = "save"
	DeleteExample  Action = "delete-example"  // its name
	RaiseExample   Action = "raise-example"   // its name
	LowerExample   Action = "lower-example"   // its name
	ImportExamples Action = "import-examples" // the text of a file
	ExportExamples Action = "export-examples"
	ReloadExamples Action = "reload-examples"
	ResetExamples  Action = "reset-examples"
	ExportFigure   Action = "export-figure" // name.format
	ExportText     Action = "export-text"   // a format
	OpenWhole      Action = "whole"         // kind-N, an abridged polynomial of a job
	CopyText       Action = "copy"          // link, embed, output or family
	DownloadOutput Action = "download-output"
	PrintHandout   Action = "print"
	Tick           Action = model.Tick // a frame, while something moves by itself
	Grab           Action = model.Grab // with Motion, in the figure named by Field
	Release        Action = model.Release
	Gesture        Action = model.Gesture // with Motion, in the figure named by Field
	Point          Action = model.Point   // what the pointer is on, in the figure named by Field
)

// Event is something that the reader did.
type Event = model.Event

// Effect is a request to the page, and EffectKind says for what.
type (
	Effect     = model.Effect
	EffectKind = model.EffectKind
)

// The effects.
const (
	// Copy puts Text on the clipboard.
	Copy = model.Copy
	// Download saves Text as the file Name.
	Download = model.Download
	// DownloadPNG rasterizes the SVG in Text, and saves it as the file Name.
	DownloadPNG = model.DownloadPNG
	// MoveFocus focuses the element whose id is Name. One with the id in Text is scrolled to.
	MoveFocus = model.MoveFocus
	// NewHistoryEntry keeps the address so far in the browser's history.
	NewHistoryEntry = model.NewHistoryEntry
	Print           = model.Print
	// KeepStorage asks the browser not to clear what is stored.
	KeepStorage = model.KeepStorage
)

// Storage keeps text between visits, and MemoryStorage is one for use outside a browser.
type (
	Storage       = model.Storage
	MemoryStorage = model.MemoryStorage
)
