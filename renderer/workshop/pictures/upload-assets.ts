import { failureOf } from '#renderer/api/failure.ts'
import { notifyDone, notifyFailure } from '#renderer/components/notify.tsx'
import { Refusal, type Problem } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import { assetPathFor } from '#shared/workshop/assets.ts'
import type { AssetHashes } from '#shared/workshop/saving/parts.ts'
import { useProject } from '../session/open-project.ts'
import { uploadFile, withAssets } from '../session/upload.ts'

export const ASSET_TYPES = '.png,.mcmeta,.ogg'

type Placing = (file: File) => string | undefined

/** A file that cannot be used becomes a problem, and holds up no other. */
export async function uploadAssets(
  files: readonly File[],
  pathOf: Placing = ({ name }) => assetPathFor(name),
): Promise<{ assets: AssetHashes; problems: Problem[] }> {
  const assets: Record<string, string> = {}
  const problems: Problem[] = []
  for (const file of files) {
    try {
      const path = pathOf(file)
      if (path === undefined)
        throw new Refusal(
          'unusable-file',
          `Minecraft cannot use ${file.name}.`,
          'Pictures must be .png files, and sounds .ogg files.',
        )
      const hash = await uploadFile(file)
      if ((assets[path] ??= hash) !== hash)
        throw new Refusal(
          'name-taken',
          `${file.name} is not used, because an earlier file counts as the same name.`,
          'Rename one of them.',
        )
    } catch (error) {
      const { code, message, remedy } = failureOf(error)
      problems.push({ code, message, remedy, severity: 'warning' })
    }
  }
  return { assets, problems }
}

/** Adds users' files to the open project as one step of undo, and says what could not be used. */
export function useAddFiles(): (files: readonly File[], pathOf?: Placing) => Promise<AssetHashes> {
  const { edit } = useProject()
  return async (files, pathOf) => {
    const { assets, problems } = await uploadAssets(files, pathOf)
    edit((work) => withAssets(work, assets))
    for (const { code, message, remedy = '' } of problems) notifyFailure(new Refusal(code, message, remedy))
    return assets
  }
}

/** Adds files under their own names. */
export function useAddNamedFiles(): (files: readonly File[]) => void {
  const addFiles = useAddFiles()
  return (files) =>
    void addFiles(files).then((assets) => {
      const added = Object.keys(assets).length
      if (added > 0) notifyDone(`Added ${count(added, 'file')} to Pictures.`)
    })
}
