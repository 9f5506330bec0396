import { createHash } from 'node:crypto'
import { once } from 'node:events'
import http, { type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { archive } from './archives.ts'
import { modrinthApi } from './modrinth-api.ts'
import type { Contents } from './packs.ts'
import { smithedApi } from './smithed-api.ts'

export interface ServedFile {
  url: string
  path: string
  filename: string
  size: number
  hashes: { sha1: string; sha512: string }
  bytes: Buffer
}

export interface ServedVersion {
  id: string
  number: string
  games: string[]
  loaders: string[]
  channel: string
  published: string
  changelog?: string
  /** The primary one first. */
  files: (ServedFile & { file_type: string | null })[]
  /** In the catalogue's own shape. */
  dependencies: object[]
}

export interface ServedProject {
  catalogue: 'modrinth' | 'smithed'
  id: string
  slug: string
  name: string
  summary: string
  body?: string
  icon?: string
  versions: ServedVersion[]
}

interface Publication extends Partial<
  Pick<ServedVersion, 'games' | 'loaders' | 'channel' | 'changelog' | 'dependencies'>
> {
  /** By default, a small data pack that says its name and version. */
  data?: Contents | Buffer
  resources?: Contents | Buffer
  extension?: string
}

export type Answer = [status: number, body: unknown]
type Handler = (response: ServerResponse) => void

/** The client remembers answers and rate limits by address, so no two servers of a run may share one. */
const usedOrigins = new Set<string>()

export const GAME = '1.21.4'

export function dataPack(slug: string, version: string, more: Contents = {}): Contents {
  return {
    'pack.mcmeta': { pack: { pack_format: 61, description: `The ${slug} pack` } },
    [`data/${slug}/function/hello.mcfunction`]: `say ${slug} ${version}\n`,
    ...more,
  }
}

export function resourcePack(slug: string, version: string): Contents {
  return {
    'pack.mcmeta': { pack: { pack_format: 46, description: `Looks for ${slug}` } },
    [`assets/${slug}/lang/en_us.json`]: { [`${slug}.version`]: version },
  }
}

/** Modrinth, Smithed and their file hosts on one loopback port, with the habits that their sources show. */
export class CatalogueServer {
  readonly projects: ServedProject[] = []
  readonly requests: {
    path: string
    query: URLSearchParams
    headers: IncomingMessage['headers']
    body: string
  }[] = []
  origin = ''
  private readonly files = new Map<string, Buffer>()
  private readonly faults: { pattern: RegExp; handle: Handler; times: number }[] = []
  private readonly server = http.createServer((request, response) => void this.answer(request, response))
  private published = 0

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
    if (usedOrigins.has(this.origin)) return once(this.server.close(), 'close').then(() => this.start())
    usedOrigins.add(this.origin)
    return this
  }

  stop() {
    this.server.close()
    this.server.closeAllConnections()
  }

  /** Sets both addresses, so that nothing can fall back on a real service. */
  get env() {
    return {
      PACKWRIGHT_OFFLINE: '0',
      PACKWRIGHT_MODRINTH_URL: `${this.origin}/modrinth/v2`,
      PACKWRIGHT_SMITHED_URL: `${this.origin}/smithed/v2`,
    }
  }

  /** Answers the next `times` requests whose path matches in another way. */
  fault(pattern: RegExp, handle: Handler | number, times = Infinity) {
    const respond: Handler =
      typeof handle === 'number' ? (response) => response.writeHead(handle).end() : handle
    this.faults.push({ pattern, handle: respond, times })
  }

  asked(pattern: RegExp) {
    return this.requests.filter(({ path }) => pattern.test(path))
  }

  host(filename: string, bytes: Buffer): ServedFile {
    const path = `/files/${this.files.size}/${filename}`
    this.files.set(path, bytes)
    const [sha1, sha512] = ['sha1', 'sha512'].map((algorithm) =>
      createHash(algorithm).update(bytes).digest('hex'),
    )
    return {
      url: this.origin + path,
      path,
      filename,
      size: bytes.length,
      hashes: { sha1: sha1!, sha512: sha512! },
      bytes,
    }
  }

  add(catalogue: ServedProject['catalogue'], name: string, more: Partial<ServedProject> = {}) {
    const slug = name.toLowerCase().replace(/\W/g, '')
    const id = `P${String(this.projects.length).padStart(7, '0')}`
    const project: ServedProject = {
      catalogue,
      id,
      slug,
      name,
      summary: `All about ${name}.`,
      versions: [],
      ...more,
    }
    this.projects.push(project)
    return Object.assign(project, { project: `${catalogue}:${id}` })
  }

  /** Each is published a day after the one before. */
  async publish(project: ServedProject, number: string, publication: Publication = {}) {
    const { data = dataPack(project.slug, number), resources, extension = 'zip', ...rest } = publication
    const file = async (name: string, content: Contents | Buffer, file_type: string | null) => ({
      ...this.host(`${project.slug}-${name}`, Buffer.isBuffer(content) ? content : await archive(content)),
      file_type,
    })
    const day = ++this.published
    const version: ServedVersion = {
      id: `V${String(day).padStart(7, '0')}`,
      number,
      games: [GAME],
      loaders: ['datapack'],
      channel: 'release',
      published: new Date(Date.UTC(2025, 0, day)).toISOString(),
      dependencies: [],
      files: [await file(`${number}.${extension}`, data, null)],
      ...rest,
    }
    if (resources) version.files.push(await file(`${number}-looks.zip`, resources, 'required-resource-pack'))
    project.versions.push(version)
    return version
  }

  private async answer(request: IncomingMessage, response: ServerResponse) {
    const { pathname: path, searchParams: query } = new URL(request.url!, this.origin)
    const body = await text(request)
    this.requests.push({ path, query, headers: request.headers, body })
    const fault = this.faults.find(({ pattern, times }) => times > 0 && pattern.test(path))
    if (fault) {
      fault.times--
      return fault.handle(response)
    }
    if (this.files.has(path)) return response.end(this.files.get(path))
    const [, catalogue, , ...route] = path.split('/')
    const projects = this.projects.filter((project) => project.catalogue === catalogue)
    const api = catalogue === 'modrinth' ? modrinthApi : smithedApi
    const [status, answer] = api(projects, route, query, body)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer))
  }
}

/** A Modrinth dependency. */
export const needs = ({ id }: { id: string }, dependency_type = 'required') => ({
  dependency_type,
  project_id: id,
  version_id: null,
  file_name: null,
})
