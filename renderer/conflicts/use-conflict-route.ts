import { useSearchParams } from 'react-router'

/** `pack` and `other` narrow the list to what involves them. `conflict` and `file` open a detail. */
export type ConflictRoute = Partial<Record<'pack' | 'other' | 'conflict' | 'file', string>>

/** The setter changes the parts that it is given, and drops those given as undefined. */
export function useConflictRoute(): [ConflictRoute, (changes: ConflictRoute) => void] {
  const [params, setParams] = useSearchParams()
  const route: ConflictRoute = Object.fromEntries(params)
  const change = (changes: ConflictRoute): void => {
    const parts = Object.entries({ ...route, ...changes }).filter(([, value]) => value !== undefined)
    setParams(parts, { replace: true })
  }
  return [route, change]
}
