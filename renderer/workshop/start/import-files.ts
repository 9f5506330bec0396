import { client, type ApiOutputs } from '#renderer/api/client.ts'
import { Refusal } from '#shared/problem.ts'
import { assetPathFor, ICON_PATH, OTHER_PICTURES } from '#shared/workshop/assets.ts'
import { uploadAssets } from '../pictures/upload-assets.ts'
import { uploadFile } from '../session/upload.ts'

export type Imported = ApiOutputs['workshop']['importDatabase']

const depthOf = (file: File): number => file.webkitRelativePath.split('/').length
const pathOf = ({ name }: File): string | undefined => (name === ICON_PATH ? name : assetPathFor(name))

interface SortedFiles {
  readonly database?: File
  readonly external?: File
  readonly assets: File[]
}

/** Finds the database and its pictures among loose files or a whole project folder. Of two alike, the shallower counts. */
export function sortFiles(files: readonly File[]): SortedFiles {
  const all = files
    .filter((file) => !OTHER_PICTURES.test(file.webkitRelativePath))
    .sort((a, b) => depthOf(a) - depthOf(b))
  const documents = all.filter(({ name }) => /\.json$/i.test(name))
  const external = documents.find(({ name }) => /external_(database|definitions)/i.test(name))
  const own = documents.filter((file) => file !== external)
  const database =
    own.find(({ name }) => /database|definitions/i.test(name)) ?? own.find((file) => depthOf(file) <= 2)
  return { database, external, assets: all.filter(pathOf) }
}

export async function importFiles({ database, external, assets }: SortedFiles): Promise<Imported> {
  if (!database)
    throw new Refusal('no-database', 'None of these files is an item database.', 'Choose its .json file too.')
  const send = async (file: File): Promise<{ name: string; hash: string }> => ({
    name: file.name,
    hash: await uploadFile(file),
  })
  const pictures = await uploadAssets(assets, pathOf)
  const imported = await client.workshop.importDatabase.mutate({
    database: await send(database),
    external: external && (await send(external)),
    assets: pictures.assets,
  })
  return { ...imported, problems: [...pictures.problems, ...imported.problems] }
}
