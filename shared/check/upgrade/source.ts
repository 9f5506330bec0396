import type { ResourcePath } from '#shared/game/resource-path.ts'
import { parseJson, type ParsedJson } from '#shared/json/parse.ts'
import { decodeText, type DecodedText } from '#shared/pack/decode-text.ts'
import type { PackFile } from '#shared/pack/files.ts'

/** A text file, decoded once and parsed once at the most. */
export interface Source extends DecodedText {
  readonly path: string
  readonly resource: ResourcePath
  json(): ParsedJson
}

export function sourceOf(path: string, resource: ResourcePath, file: PackFile): Source {
  const decoded = decodeText(file.read())
  let parsed: ParsedJson | undefined
  return { ...decoded, path, resource, json: () => (parsed ??= parseJson(decoded.text)) }
}
