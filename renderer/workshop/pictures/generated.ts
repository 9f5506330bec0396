import type { PackFile, PackFiles } from '#shared/pack/files.ts'
import type { Addition } from '#shared/workshop/helpers/addition.ts'
import type { AssetHashes, Work } from '#shared/workshop/saving/parts.ts'
import { upload, withAssets } from '../session/upload.ts'

/** For showing a picture that is not stored yet. */
export function dataUrl(file: PackFile): string {
  return `data:image/png;base64,${btoa(String.fromCharCode(...file.read()))}`
}

export async function storeFiles(files: PackFiles): Promise<AssetHashes> {
  const store = async ([path, file]: [string, PackFile]): Promise<[string, string]> => [
    path,
    await upload(path, new Uint8Array(file.read()).buffer),
  ]
  return Object.fromEntries(await Promise.all([...files].map(store)))
}

/** Stores the files, and gives the edit that adds it all. A picture that the project has under that name is kept. */
export async function adding({ items, recipes, assets }: Addition): Promise<(work: Work) => Work> {
  const hashes = await storeFiles(assets)
  return ({ project, assets: own }) =>
    withAssets(
      {
        project: {
          ...project,
          items: [...project.items, ...items],
          recipes: [...project.recipes, ...recipes],
        },
        assets: hashes,
      },
      own,
    )
}
