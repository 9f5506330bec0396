import fs from 'node:fs'
import path from 'node:path'

const SHARED = path.resolve(import.meta.dirname, '../../../shared')

export const hasSharedData = fs.existsSync(path.join(SHARED, 'data'))
export const NO_SHARED_DATA = 'needs the published packs and game data in ../shared'

export const sharedPath = (...parts: string[]) => path.join(SHARED, ...parts)
export const publishedPackPath = (name: string) => sharedPath('data/packs', `${name}.zip`)
export const vanillaJarPath = (version: string) =>
  sharedPath('data/vanilla', `${version === '26.3' ? '26.3-snapshot-9' : version}.jar`)
