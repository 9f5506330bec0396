import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { readText } from '#shared/pack/files.ts'
import { download, under } from '#testing/archives.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { openAsTheGameSees } from './as-the-game-sees.ts'

const TAG = 'data/a/tags/item/b.json'
const PACK = { 'pack.mcmeta': { pack: { description: '' } }, [TAG]: '{"values": [],}' }

it('mends nothing, and gives a zip and a folder with the same files one hash', async () => {
  const zip = openAsTheGameSees(await download('a.zip', PACK))!.data!
  expect(readText(zip.files.get(TAG)!)).toBe(PACK[TAG])
  expect(openAsTheGameSees(writeFolder(tempFolder(), PACK))!.data!.hash).toBe(zip.hash)
})

it('sees no pack where the game sees none', async () => {
  const linked = writeFolder(tempFolder(), PACK)
  fs.symlinkSync(tempFolder(), path.join(linked, 'data/other'))
  const unseen = [
    await download('a.ZIP', PACK),
    await download('a.zip', under('wrapper', PACK)),
    await download('a.zip', Buffer.from('junk')),
    writeFolder(tempFolder(), { [TAG]: '{}' }),
    path.join(tempFolder(), 'missing.zip'),
    linked,
  ]
  expect(unseen.filter((file) => openAsTheGameSees(file))).toEqual([])
})

it('gives the same object for a folder until a file in it changes', () => {
  const folder = writeFolder(tempFolder(), PACK)
  const first = openAsTheGameSees(folder)
  expect(openAsTheGameSees(folder)).toBe(first)
  writeFolder(folder, { [TAG]: '{}' })
  expect(readText(openAsTheGameSees(folder)!.data!.files.get(TAG)!)).toBe('{}')
})
