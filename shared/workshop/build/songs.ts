import { assetPath, dataPath } from '#shared/game/resource-path.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { jsonFile } from '#shared/pack/files.ts'
import { soundPath } from '../assets.ts'
import { oggInfo } from '../media.ts'
import type { Item } from '../model/item.ts'
import type { Builder } from './builder.ts'

const SIGNAL_STRENGTHS = 16

/** The id of the item's song, if `buildSongs` could make it. */
export function songOf(build: Builder, item: Item): string | undefined {
  const id = item.song && build.id(item.song.sound)
  return id && build.data.has(dataPath('jukebox_song', id, build.game)) ? id : undefined
}

/** A song is named after its sound, so discs that are in a world already keep playing when the item is renamed. */
export function buildSongs(build: Builder): void {
  const events: JsonObject = {}
  for (const { id, song } of build.project.items) {
    if (!song) continue
    const report = build.report('items', id)
    const file = build.assets.get(soundPath(song.sound))
    const info = file && oggInfo(file.read())
    if (!file || !info) {
      const message = `${song.sound}.ogg ${file ? 'is not an Ogg Vorbis file' : 'is missing'}, so the disc does not play.`
      report.warning('song.sound', 'sound-missing', message, 'Add the music as an Ogg Vorbis file.')
      continue
    }
    if (info.channels > 1) {
      const message = 'This music is stereo, so it does not fade as you walk away from the jukebox.'
      report.note('song.sound', 'sound-is-stereo', message, 'Save it as mono if it should.')
    }
    const event = `music_disc.${song.sound}`
    const sound = build.id(`records/${song.sound}`)
    const seconds = Math.round(info.seconds)
    events[event] = { sounds: [{ name: sound, stream: true }] }
    build.resource.set(assetPath('sounds', sound), file)
    build.addData('jukebox_song', build.id(song.sound), {
      sound_event: { sound_id: build.id(event) },
      description: { text: song.title },
      length_in_seconds: seconds + 1,
      comparator_output: seconds % SIGNAL_STRENGTHS,
    })
  }
  if (Object.keys(events).length > 0) build.resource.set(`assets/${build.ns}/sounds.json`, jsonFile(events))
}
