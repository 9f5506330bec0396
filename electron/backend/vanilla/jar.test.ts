import path from 'node:path'
import { expect, test } from 'vitest'
import { zipBytes } from '#backend/zip/write.ts'
import type { Json } from '#shared/json/value.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { openJar } from './jar.ts'

function jarWith(formats: Json) {
  const version = { id: 'a snapshot', world_version: 99999, pack_version: formats }
  const bytes = zipBytes(filesOf({ 'version.json': version, 'data/minecraft/recipe/stick.json': {} }))
  return path.join(writeFolder(tempFolder(), { 'game.jar': bytes }), 'game.jar')
}

test.each([
  [4, [4, 0], [4, 0]],
  [{ data: 48, resource: 34 }, [48, 0], [34, 0]],
  [{ data_major: 94, data_minor: 1, resource_major: 75, resource_minor: 0 }, [94, 1], [75, 0]],
])('a jar’s formats are read from %j', (formats, data, resource) => {
  expect(openJar(jarWith(formats)).game).toEqual({ id: 'a snapshot', dataVersion: 99999, data, resource })
})

test.each([null, '4', 4.5, { data: 48 }, { data_major: 94, resource_major: 75 }])(
  'a jar whose formats are %j is refused',
  (formats) => expect(() => openJar(jarWith(formats))).toThrow('not a Minecraft client or server jar'),
)
