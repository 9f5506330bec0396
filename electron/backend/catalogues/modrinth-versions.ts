import { z } from 'zod'
import type { PackKind } from '#shared/game/versions.ts'
import { CHANNELS, type Dependency, type Release, type RemoteFile } from './catalogue.ts'
import { optionalNumber, optionalText } from './network/json-service.ts'
import { compareNumbers, newestFirst } from './releases.ts'

const file = z.object({
  url: z.string(),
  filename: z.string(),
  size: optionalNumber,
  primary: z.boolean().catch(false),
  hashes: z.object({ sha1: optionalText, sha512: optionalText }),
  file_type: optionalText,
})
type File = z.infer<typeof file>

const dependency = z.object({
  dependency_type: z.string(),
  project_id: optionalText,
  version_id: optionalText,
  file_name: optionalText,
})

export const modrinthVersion = z.object({
  id: z.string(),
  project_id: z.string(),
  version_number: z.string(),
  version_type: z.enum(CHANNELS).catch('release'),
  game_versions: z.array(z.string()),
  loaders: z.array(z.string()),
  date_published: z.string(),
  changelog: optionalText,
  dependencies: z.array(dependency).nullish(),
  files: z.array(file),
})
type Version = z.infer<typeof modrinthVersion>

export function releaseOf(version: Version): Release {
  return {
    project: `modrinth:${version.project_id}`,
    releaseId: version.id,
    version: version.version_number,
    channel: version.version_type,
    published: Date.parse(version.date_published) || undefined,
    games: version.game_versions,
    files: packFiles(version),
    dependencies: (version.dependencies ?? []).flatMap(dependencyOf),
    changelog: version.changelog,
  }
}

const NAMED_AS_RESOURCES = /(?:resource|texture)[ _-]?pack|(?<![a-z])(?:rp|resources)(?![a-z])/i

const isMarkedAsResources = ({ file_type }: File): boolean => file_type?.endsWith('-resource-pack') ?? false

/** Zips only: a jar is the mod wrapper, even where its author lists it under the data pack loader. */
function packFiles({ loaders, files }: Version): RemoteFile[] {
  const zips = files
    .filter(({ filename }) => /\.zip$/i.test(filename))
    .sort((a, b) => Number(b.primary) - Number(a.primary))
  if (!loaders.includes('datapack')) return loaders.includes('minecraft') ? remote(zips[0], 'resource') : []
  const data = zips.find((zip) => !isMarkedAsResources(zip))
  const others = zips.filter((zip) => zip !== data)
  const resources =
    others.find(({ file_type }) => file_type === 'required-resource-pack') ??
    others.find(isMarkedAsResources) ??
    others.find(({ filename }) => NAMED_AS_RESOURCES.test(filename))
  return [...remote(data, 'data'), ...remote(resources, 'resource')]
}

function remote(found: File | undefined, kind: PackKind): RemoteFile[] {
  return found ? [{ kind, url: found.url, name: found.filename, size: found.size, ...found.hashes }] : []
}

/** An embedded dependency is inside the pack already. */
function dependencyOf(found: z.infer<typeof dependency>): Dependency[] {
  const type = (['required', 'optional', 'incompatible'] as const).find(
    (each) => each === found.dependency_type,
  )
  const project = found.project_id && `modrinth:${found.project_id}`
  return type ? [{ type, project, releaseId: found.version_id, fileName: found.file_name }] : []
}

/** Some authors publish the resource pack as a version of its own, beside the data pack's. */
export function withSeparateResourcePacks(releases: readonly Release[]): Release[] {
  const separate = releases.filter(({ files }) => files[0]?.kind === 'resource').sort(newestFirst)
  return releases.map((release) => {
    if (release.files.some(({ kind }) => kind === 'resource')) return release
    const fitting = separate.filter(({ games }) => games.some((game) => release.games.includes(game)))
    const partner = fitting.find((other) => compareNumbers(other, release) <= 0) ?? fitting.at(-1)
    return partner ? { ...release, files: [...release.files, ...partner.files] } : release
  })
}
