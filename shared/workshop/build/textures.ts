import { splitId } from '#shared/game/ids.ts'
import { assetPath } from '#shared/game/resource-path.ts'
import { isObject } from '#shared/json/value.ts'
import { jsonFile, tryReadJson } from '#shared/pack/files.ts'
import { animationPath, texturePath, usualTextureName } from '../assets.ts'
import { placeholderTexture } from '../helpers/templates.ts'
import { pngSize } from '../media.ts'
import type { Report } from '../problems.ts'
import type { Builder } from './builder.ts'

/** Where a problem with a texture is shown. */
export interface Blame {
  readonly report: Report
  readonly field: string
}

function hasTexture(build: Builder, name: string): boolean {
  return build.assets.has(texturePath(name))
}

/** Copies the project's texture `name` to the texture id `id`, or else a placeholder. Returns `id`. */
export function addTexture(build: Builder, id: string, name: string, { report, field }: Blame): string {
  const path = assetPath('textures', id)
  const file = build.assets.get(texturePath(name))
  if (!file || !pngSize(file.read())) {
    const message = `${name}.png ${file ? 'is not a PNG picture' : 'is missing'}, so a placeholder is shown.`
    report.warning(field, 'texture-missing', message, 'Add the texture as a PNG file.')
    build.resource.set(path, placeholderTexture())
    return id
  }
  build.resource.set(path, file)
  const animation = build.assets.get(animationPath(name))
  const settings = tryReadJson(animation)
  if (isObject(settings)) build.resource.set(`${path}.mcmeta`, jsonFile(settings))
  else if (animation)
    report.warning(
      field,
      'animation-unreadable',
      `${name}.png.mcmeta cannot be read, so it does not move.`,
      'Correct it.',
    )
  return id
}

/** For a texture id that the user wrote: `gems:block/lamp_off` is the project's texture `lamp`. */
export function addNamedTexture(build: Builder, id: string, blame: Blame): void {
  const name = splitId(id).name.replace(/^.*\//, '')
  addTexture(build, id, hasTexture(build, name) ? name : usualTextureName(name), blame)
}
