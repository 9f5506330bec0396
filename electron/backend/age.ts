import { statOf } from './file-system.ts'

export const DAY_MS = 24 * 60 * 60 * 1000

export const isOlderThanADay = (file: string): boolean => Date.now() - (statOf(file)?.mtimeMs ?? 0) > DAY_MS
