; Lists Packwright under "Open with" for zips. The installer's own file associations would take zips over.

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Packwright.Pack" "" "Minecraft pack"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Packwright.Pack\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.zip\OpenWithProgids" "Packwright.Pack" ""
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.zip\OpenWithProgids" "Packwright.Pack"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Packwright.Pack"
!macroend
