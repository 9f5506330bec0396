import type { PackFile } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { soundPath, texturePath } from '../assets.ts'
import { newItem } from '../create.ts'
import { freeId } from '../ids.ts'
import { oggInfo } from '../media.ts'
import type { Project } from '../model/project.ts'
import type { Addition } from './addition.ts'
import { tintedTexture } from './templates.ts'

/** A music disc that plays the file, with a label in `color`. Refuses a file that the game could not play. */
export function musicDisc(project: Project, fileName: string, file: PackFile, color = '#e0b311'): Addition {
  if (!oggInfo(file.read())) {
    const remedy =
      'Convert it to Ogg Vorbis, with Audacity for instance. Renaming an MP3 or Opus file is not enough.'
    throw new Refusal(
      'not-ogg-vorbis',
      `${fileName} is not an Ogg Vorbis file, the only kind that the game plays.`,
      remedy,
    )
  }
  const title = fileName.replace(/\.ogg$/i, '').replaceAll('_', ' ')
  const plain = newItem(project, title)
  const sound = freeId(
    plain.id,
    project.items.flatMap(({ song }) => song?.sound ?? []),
  )
  const disc = {
    ...plain,
    name: { text: 'Music Disc' },
    category: 'music',
    components: { max_stack_size: 1, rarity: 'rare' as const },
    song: { sound, title },
  }
  const assets = new Map([
    [soundPath(sound), file],
    [texturePath(disc.texture), tintedTexture('disc', color)],
  ])
  return { items: [disc], recipes: [], assets }
}
