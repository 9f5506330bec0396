import type { Answer, ServedProject, ServedVersion } from './catalogue-server.ts'

const NOT_FOUND: Answer = [404, undefined]
const TYPES: Record<string, string> = { datapack: 'datapack', minecraft: 'resourcepack' }

export function modrinthApi(
  projects: ServedProject[],
  route: string[],
  query: URLSearchParams,
  body: string,
): Answer {
  const [collection, id, part] = route
  const versions = projects.flatMap((project) =>
    project.versions.map((version) => versionJson(project, version)),
  )
  if (collection === 'search') return search(projects, query)
  if (collection === 'version') {
    const version = versions.find((each) => each.id === id)
    return version ? [200, version] : NOT_FOUND
  }
  if (collection === 'version_files') {
    const { hashes, algorithm } = JSON.parse(body) as { hashes: string[]; algorithm: 'sha1' | 'sha512' }
    const holding = (hash: string) =>
      versions.find(({ files }) => files.some((file) => file.hashes[algorithm] === hash))
    return [200, Object.fromEntries(hashes.map((hash) => [hash, holding(hash)]))]
  }
  const project = projects.find((each) => each.id === id || each.slug === id)
  if (collection !== 'project' || !project) return NOT_FOUND
  if (!part)
    return [200, { ...described(project), id: project.id, body: project.body, license: { id: 'MIT' } }]
  const loaders: string[] | null = JSON.parse(query.get('loaders') ?? 'null')
  const listed = versions
    .filter(
      (each) =>
        each.project_id === project.id && each.loaders.some((loader) => loaders?.includes(loader) ?? true),
    )
    .map((each) => (query.get('include_changelog') === 'false' ? { ...each, changelog: null } : each))
  return [200, listed.reverse()]
}

/** Data packs are reported as mods. */
function described({ slug, name, summary, icon }: ServedProject) {
  return {
    slug,
    title: name,
    description: summary,
    icon_url: icon ?? null,
    downloads: 12_345,
    project_type: 'mod',
  }
}

function search(projects: ServedProject[], query: URLSearchParams): Answer {
  const facets: string[][] = JSON.parse(query.get('facets') ?? '[]')
  const limit = Math.min(100, Number(query.get('limit') ?? 10))
  const offset = Math.floor(Number(query.get('offset')) / limit) * limit
  const words = (query.get('query') ?? '').toLowerCase()
  const found = projects.filter(({ name, summary, versions }) => {
    const has = versions.flatMap(({ loaders, games }) => [
      ...loaders.map((loader) => `project_type:${TYPES[loader] ?? 'mod'}`),
      ...games.map((game) => `versions:${game}`),
    ])
    return (
      `${name} ${summary}`.toLowerCase().includes(words) &&
      facets.every((any) => any.some((facet) => has.includes(facet)))
    )
  })
  const hits = found
    .slice(offset, offset + limit)
    .map((project) => ({ ...described(project), project_id: project.id, author: 'example', license: 'MIT' }))
  return [200, { hits, offset, limit, total_hits: found.length }]
}

function versionJson(project: ServedProject, version: ServedVersion) {
  return {
    id: version.id,
    project_id: project.id,
    version_number: version.number,
    version_type: version.channel,
    game_versions: version.games,
    loaders: version.loaders,
    date_published: version.published,
    changelog: version.changelog ?? null,
    dependencies: version.dependencies,
    files: version.files
      .map(({ bytes, path, ...file }, index) => ({ ...file, primary: index === 0 }))
      .reverse(),
  }
}
