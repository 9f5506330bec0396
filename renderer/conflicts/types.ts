import type { ApiOutputs } from '#renderer/api/client.ts'

export type ConflictList = ApiOutputs['conflicts']['list']
export type ConflictPack = ConflictList['packs'][number]
export type Conflict = ConflictList['findings'][number]
export type ConflictDetail = NonNullable<ApiOutputs['conflicts']['detail']>
export type FileDetail = NonNullable<ConflictDetail['file']>
export type Version = FileDetail['versions'][number]

/** What the backend needs to find a conflict, or one of its files. */
export interface Selection {
  readonly worldId: string
  readonly conflict?: string
  readonly file?: string
}
