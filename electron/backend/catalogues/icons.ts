import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Environment } from '#backend/environment.ts'
import { childrenOf, readIfPresent, statOf } from '#backend/file-system.ts'
import { sha256Of } from '#backend/hashing.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { networkOf } from './network/network.ts'
import { reportable } from './network/refusals.ts'
import { requestBytes } from './network/request.ts'

const LARGEST_ICON = 1024 * 1024
const ICONS_KEPT = 400

/** By their first bytes, in hex. SVG is not among them, because it can hold scripts. */
const RASTER_TYPES = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
] as const

export interface Icon {
  readonly bytes: Buffer
  readonly type: string
}

/** The page may load nothing from outside, so it asks the backend for a catalogue's pictures. */
export function iconRoute(url: string | undefined): string | undefined {
  return url && `/files/catalogues/icon?${new URLSearchParams({ url }).toString()}`
}

/** Undefined for whatever is not a small raster picture at an allowed address. */
export async function iconAt(environment: Environment, url: string): Promise<Icon | undefined> {
  const folder = path.join(environment.home, 'catalogue-icons')
  const file = path.join(folder, sha256Of(url))
  const cached = asIcon(readIfPresent(file))
  if (cached) return cached
  const wanted = { url, label: 'an icon', maxBytes: LARGEST_ICON, signal: UNWATCHED.signal }
  const bytes = await requestBytes(networkOf(environment), wanted).catch(reportable)
  const icon = bytes instanceof Error ? undefined : asIcon(bytes)
  if (icon) keep(folder, file, icon)
  return icon
}

function asIcon(bytes: Buffer | undefined): Icon | undefined {
  const [type] = RASTER_TYPES.find(([, start]) => start.test(bytes?.toString('hex', 0, 12) ?? '')) ?? []
  return bytes && type && { bytes, type }
}

function keep(folder: string, file: string, { bytes }: Icon): void {
  const temporary = path.join(folder, randomUUID())
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(temporary, bytes)
  fs.renameSync(temporary, file)
  const files = childrenOf(folder)
  if (files.length <= ICONS_KEPT) return
  const oldestFirst = files
    .map((each) => ({ each, at: statOf(each)?.mtimeMs ?? 0 }))
    .sort((a, b) => a.at - b.at)
  for (const { each } of oldestFirst.slice(0, -ICONS_KEPT / 2)) fs.rmSync(each, { force: true })
}
