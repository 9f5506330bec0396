appId: app.packwright.desktop
productName: Packwright
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources/icons
icon: resources/icons/icon.png
publish: null

# Both native modules ship Node-API binaries for every system.
npmRebuild: false

files:
  - dist/**
  - resources/**
  - '!node_modules/node{,/**}' # Electron brings its own Node.
  - '!node_modules/better-sqlite3/{deps,src,build}/**'
  - '!node_modules/**/prebuilds/{android,ios,linuxmusl}*{,/**}'
  - '!node_modules/**/*.bare'

# Worker threads and native modules load from real files, and so does all that they read.
asarUnpack:
  - dist/node/**
  - node_modules/**
  - resources/**

electronFuses:
  runAsNode: false
  enableCookieEncryption: false # There are no cookies, and on macOS it would ask for the keychain.
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

# Packwright appears under "Open with" for zips and never becomes their default program.
win:
  target: nsis
nsis:
  include: resources/installer/open-with.nsh

mac:
  category: public.app-category.utilities
  target:
    - target: dmg
      arch: [x64, arm64]
  fileAssociations:
    - ext: zip
      name: Minecraft pack
      role: Viewer
      rank: Alternate

linux:
  category: Utility
  maintainer: The Packwright authors
  synopsis: Merge Minecraft data packs and resource packs
  mimeTypes: [application/zip]
  target: [AppImage, deb]
