import { fetchFile } from '#renderer/api/failure.ts'
import { texturePath } from '#shared/workshop/assets.ts'
import type { AssetHashes, Work } from '#shared/workshop/saving/parts.ts'

/** Stores a file and gives its hash. The bytes go as a buffer, because Electron has lost the bodies of blobs. */
export async function upload(name: string, body: ArrayBuffer): Promise<string> {
  const response = await fetchFile(`/files/workshop/uploads?name=${encodeURIComponent(name)}`, {
    method: 'POST',
    body,
  })
  return ((await response.json()) as { hash: string }).hash
}

export async function uploadFile(file: File): Promise<string> {
  return upload(file.name, await file.arrayBuffer())
}

export function withAssets(work: Work, assets: AssetHashes): Work {
  return { ...work, assets: { ...work.assets, ...assets } }
}

export function withoutAssets(work: Work, ...paths: string[]): Work {
  return {
    ...work,
    assets: Object.fromEntries(Object.entries(work.assets).filter(([path]) => !paths.includes(path))),
  }
}

export function assetUrl(assets: AssetHashes, path: string): string | undefined {
  const hash = assets[path]
  return hash && `/files/workshop/${path.endsWith('.ogg') ? 'sounds' : 'pictures'}/${hash}`
}

export function textureUrl(assets: AssetHashes, name: string): string | undefined {
  return assetUrl(assets, texturePath(name))
}
