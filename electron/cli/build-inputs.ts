import fs from 'node:fs'
import path from 'node:path'
import { isFile, isFolder } from '#backend/file-system.ts'
import { DiskFile } from '#backend/zip/disk-file.ts'
import type { PackFile, PackFiles } from '#shared/pack/files.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { assetPathFor, ICON_PATH, OTHER_PICTURES } from '#shared/workshop/assets.ts'

export function readUserFile(file: string): PackFile {
  const stats = fs.statSync(file)
  if (!stats.isFile())
    throw new Refusal('not-a-file', `${file} is not a file.`, 'Name the .json file itself.')
  return new DiskFile(file, stats.size)
}

/** The textures and sounds in a folder, by name alone. Of two with one name, the less deeply nested counts. */
export function readAssetFolder(folder: string | undefined): { assets: PackFiles; problems: Problem[] } {
  const assets = new Map<string, PackFile>()
  const problems: Problem[] = []
  if (folder === undefined) return { assets, problems }
  if (!isFolder(folder))
    throw new Refusal(
      'not-a-folder',
      `${folder} is not a folder.`,
      'Name the folder that holds the textures.',
    )

  const sources = new Map<string, string>()
  for (const file of filesBelow(folder).filter((name) => !OTHER_PICTURES.test(name))) {
    const name = file === ICON_PATH ? file : assetPathFor(path.basename(file))
    if (name === undefined) continue
    const first = sources.get(name)
    if (first === undefined) {
      sources.set(name, file)
      assets.set(name, readUserFile(path.join(folder, file)))
    } else {
      const message = `${file} is not used, because ${first} counts as the same name.`
      problems.push({
        code: 'texture-name-taken',
        severity: 'warning',
        message,
        remedy: 'Rename one of them.',
      })
    }
  }
  return { assets, problems }
}

function filesBelow(folder: string): string[] {
  const depth = (file: string): number => file.split(path.sep).length
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter(isFile)
    .map((file) => path.relative(folder, file))
    .sort()
    .sort((a, b) => depth(a) - depth(b))
}
