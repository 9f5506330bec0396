import { cachedByFile } from '#backend/file-cache.ts'
import { statOf } from '#backend/file-system.ts'
import { serverSettings } from '#backend/worlds/server-settings.ts'
import type { World } from '#backend/worlds/world.ts'
import { hashOfFile } from './disk.ts'
import { fileOf } from './layout.ts'

/** A server does not send the resource pack in its world. It names an address, from which each player's game fetches it. */
export interface ServerPack {
  /** Undefined while the world has no resource pack. */
  readonly pack?: { readonly sha1: string; readonly size: number; readonly url: string }
  /** What server.properties says now; empty where it says nothing. */
  readonly configured: { readonly address: string; readonly sha1: string; readonly required: boolean }
}

const sha1Of = cachedByFile(8, (file) => hashOfFile(file, 'sha1'))

/** Null for a world that is not a server's. */
export function serverPackOf(world: World): ServerPack | null {
  if (!world.serverFolder) return null
  const settings = serverSettings(world.serverFolder)
  const setting = (key: string): string => settings?.(key).trim() ?? ''
  const file = fileOf(world, 'resource')
  const stats = statOf(file)
  const url = `/files/exports/worlds/${world.id}/resource-pack`
  return {
    pack: stats?.isFile() ? { sha1: sha1Of(file), size: stats.size, url } : undefined,
    configured: {
      address: setting('resource-pack'),
      sha1: setting('resource-pack-sha1').toLowerCase(),
      required: setting('require-resource-pack').toLowerCase() === 'true',
    },
  }
}
