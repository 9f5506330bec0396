// A project's assets are `PackFiles` under these paths. The project refers to them by name alone.

/** The pack's picture. */
export const ICON_PATH = 'pack.png'

export const texturePath = (name: string): string => `textures/${name}.png`
export const animationPath = (name: string): string => `${texturePath(name)}.mcmeta`
export const soundPath = (name: string): string => `sounds/${name}.ogg`

/** The names of the textures among asset paths. */
export function textureNames(paths: Iterable<string>): string[] {
  return [...paths].flatMap((path) => /^textures\/(.+)\.png$/.exec(path)?.[1] ?? [])
}

const FACE_SYNONYMS: Readonly<Record<string, string>> = {
  up: 'top',
  down: 'bottom',
  north: 'front',
  south: 'back',
  west: 'left',
  east: 'right',
}

/** Where a user's file belongs: "Lamp_North_off.PNG" → `textures/lamp_front.png`. Undefined for other kinds. */
export function assetPathFor(fileName: string): string | undefined {
  const [, stem = '', extension] = /^(.+)\.(png|png\.mcmeta|ogg)$/.exec(fileName.toLowerCase()) ?? []
  if (!extension) return undefined
  const name = stem.replace(/[ -]/g, '_').replace(/[^a-z0-9_]/g, '') || 'unnamed'
  if (extension === 'ogg') return soundPath(name)
  const texture = usualTextureName(name)
  return extension === 'png' ? texturePath(texture) : animationPath(texture)
}

/** Only endings are rewritten, so that `speed_upgrade` and `post_office` keep their names. */
export function usualTextureName(name: string): string {
  return name
    .replace(/_off$/, '')
    .replace(/_(up|down|north|south|west|east)(?=(_on)?$)/, (_, face: string) => `_${FACE_SYNONYMS[face]}`)
}

/** Paths in a user's folder whose pictures have other uses, often under an item's own name. */
export const OTHER_PICTURES = /(^|[\\/])(gui|font|dialog_sprite|__MACOSX|\.[^\\/]*)([\\/]|$)/
