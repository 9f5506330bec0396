import { z } from 'zod'
import { Refusal } from '#shared/problem.ts'
import type { Network } from './network.ts'
import { hasCode, notUnderstood, offline } from './refusals.ts'
import { requestBytes } from './request.ts'

const LARGEST_ANSWER = 16 * 1024 * 1024
const FRESH_MS = 5 * 60_000
const ANSWERS_KEPT = 200

/** Paging back, or meeting a library twice, must not cost the catalogue anything. */
const answers = new Map<string, { at: number; value: unknown }>()

type Query = Record<string, string | readonly string[] | undefined>

export interface ServiceOptions {
  readonly network: Network
  readonly baseUrl: string
  readonly signal: AbortSignal
  /** Only answers that this service got itself are used again. */
  readonly fresh?: boolean
}

/** A catalogue's JSON API. */
export class JsonService {
  private readonly name: string
  private readonly options: ServiceOptions
  private readonly madeAt = performance.now()

  constructor(name: string, options: ServiceOptions) {
    this.name = name
    this.options = options
  }

  async get<T>(path: string, shape: z.ZodType<T>, query: Query = {}): Promise<T> {
    const value = await this.find(path, shape, query)
    if (value === undefined) throw notUnderstood(this.name)
    return value
  }

  /** Undefined for what the catalogue does not have, or hides. */
  async find<T>(path: string, shape: z.ZodType<T>, query: Query = {}): Promise<T | undefined> {
    const pairs = Object.entries(query).flatMap(([key, values = []]) =>
      [values].flat().map((each) => [key, each]),
    )
    const url = `${this.options.baseUrl}${path}${pairs.length > 0 ? '?' : ''}${new URLSearchParams(pairs).toString()}`
    if (this.options.network.offline) throw offline()
    const known = answers.get(url)
    const oldestUsable = this.options.fresh ? this.madeAt : performance.now() - FRESH_MS
    if (known && known.at >= oldestUsable) return this.understood(shape, known.value)
    const value = await this.fetchJson(url)
    if (value === undefined) return undefined
    const understood = this.understood(shape, value)
    answers.set(url, { at: performance.now(), value })
    for (const oldest of answers.keys().take(Math.max(0, answers.size - ANSWERS_KEPT))) answers.delete(oldest)
    return understood
  }

  async post<T>(path: string, shape: z.ZodType<T>, body: object): Promise<T> {
    return this.understood(shape, await this.fetchJson(this.options.baseUrl + path, JSON.stringify(body)))
  }

  private async fetchJson(url: string, body?: string): Promise<unknown> {
    const { network, signal } = this.options
    try {
      const bytes = await requestBytes(network, {
        url,
        body,
        signal,
        label: this.name,
        maxBytes: LARGEST_ANSWER,
      })
      return JSON.parse(bytes.toString())
    } catch (error) {
      if (hasCode(error, 'not-found')) return undefined
      if (hasCode(error, 'gone')) throw retired(this.name)
      throw error instanceof SyntaxError ? notUnderstood(this.name) : error
    }
  }

  private understood<T>(shape: z.ZodType<T>, value: unknown): T {
    const { success, data } = shape.safeParse(value)
    if (!success) throw notUnderstood(this.name)
    return data
  }
}

function retired(name: string): Refusal {
  return new Refusal(
    'catalogue-retired',
    `${name} no longer answers this version of Packwright.`,
    'Get a newer Packwright. Until then, download packs in your browser and drop them on this window.',
  )
}

/** A field that may be missing, null, empty or of another type, none of which spoils the rest. */
export const optionalText = z.string().trim().min(1).optional().catch(undefined)
export const optionalNumber = z.number().optional().catch(undefined)

/** One malformed entry must not hide the others, but a list with no good entry is not an empty list. */
export function listOfSound<T>(shape: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(shape.optional().catch(undefined))
    .refine((entries) => entries.length === 0 || entries.some((entry) => entry !== undefined))
    .transform((entries) => entries.filter((entry) => entry !== undefined))
}
