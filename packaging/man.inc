[environment]
.TP
.B WATCHFLOOR_PASSWORD
The user's password.
.TP
.B WATCHFLOOR_ACCESS_TOKEN
The access token, for a server that wants one.

[exit status]
0 when done, 1 after a failure, and 2 for wrong arguments or a bad file.

[see also]
.BR watchfloor (1),
.BR watchfloor-radio (1),
.BR watchfloor-server (1)
.PP
The manual begins at README.md in the package's documentation folder.
