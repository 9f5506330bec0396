import fs from 'node:fs'
import path from 'node:path'
import JSZip from 'jszip'
import { tempFolder } from './folders.ts'
import { filesOf, type Contents } from './packs.ts'

/** A zip made by JSZip, so that our reader is not tested against our own writer. Names are taken exactly as given. */
export function archive(contents: Contents, { store = false, links = [] as string[] } = {}): Promise<Buffer> {
  const zip = new JSZip()
  for (const [name, file] of filesOf(contents)) {
    zip.file(name, file.read(), {
      createFolders: false,
      unixPermissions: links.includes(name) ? 0o120777 : 0o100644,
    })
  }
  return zip.generateAsync({ type: 'nodebuffer', compression: store ? 'STORE' : 'DEFLATE', platform: 'UNIX' })
}

/** Saves a download, given as bytes or as the contents of a zip, in a folder of its own. */
export async function download(name: string, content: Contents | Uint8Array): Promise<string> {
  const file = path.join(tempFolder(), name)
  fs.writeFileSync(file, content instanceof Uint8Array ? content : await archive(content))
  return file
}

export function under(folder: string, contents: Contents): Contents {
  return Object.fromEntries(Object.entries(contents).map(([name, content]) => [`${folder}/${name}`, content]))
}

/** Changes a field of every entry in a zip's index, as a faulty tool would have written it. */
export function withIndexField(
  zip: Buffer,
  field: 'flags' | 'method' | 'crc32' | 'size',
  value: number,
): Buffer {
  const [offset, length] = { flags: [8, 2], method: [10, 2], crc32: [16, 4], size: [24, 4] }[field]
  const changed = Buffer.from(zip)
  const header = 'PK\x01\x02'
  for (let at = changed.indexOf(header); at >= 0; at = changed.indexOf(header, at + 4)) {
    changed.writeUIntLE(value, at + offset!, length!)
  }
  return changed
}
