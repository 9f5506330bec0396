import type { Answer, ServedProject } from './catalogue-server.ts'

const SUPPORTED = ['1.20.4', '1.21', '1.21.4', '1.21.8', '26.2']
const STATS = { added: 1, updated: 2, downloads: { total: 678 } }

const failure = (statusCode: number, error: string): Answer => [
  statusCode,
  { statusCode, error, message: error },
]

export function smithedApi(
  projects: ServedProject[],
  [collection, id, part]: string[],
  query: URLSearchParams,
): Answer {
  if (collection === 'supported-versions') return [200, SUPPORTED]
  if (collection !== 'packs') return failure(404, 'Not Found')
  if (!id || id === 'count') return search(projects, query, id === 'count')
  const project = projects.find((each) => each.id === id || each.slug === id)
  if (!project) return failure(404, 'Not Found')
  if (part === 'meta') return [200, { docId: project.id, rawId: project.slug, owner: 'u1', stats: STATS }]
  const versions = project.versions.map(({ number, games, files, dependencies }) => ({
    name: number,
    supports: games,
    downloads: { datapack: files[0]?.url ?? '', resourcepack: files[1]?.url ?? '' },
    dependencies,
  }))
  return [200, { id: project.slug, display: displayOf(project), versions, categories: [] }]
}

/** Here a project's `body` is the address of its readme. */
function displayOf({ name, summary, icon, body }: ServedProject) {
  return { name, description: summary, icon: icon ?? '', hidden: false, webPage: body }
}

function search(projects: ServedProject[], query: URLSearchParams, onlyCount: boolean): Answer {
  const games = query.getAll('version')
  if (games.some((game) => !SUPPORTED.includes(game))) return failure(400, 'Bad Request')
  const words = (query.get('search') ?? '').toLowerCase()
  const found = projects.filter(
    ({ name, summary, versions }) =>
      `${name} ${summary}`.toLowerCase().includes(words) &&
      games.every((game) => versions.some((version) => version.games.includes(game))),
  )
  if (onlyCount) return [200, found.length]
  const limit = Number(query.get('limit') ?? 20)
  const start = (Number(query.get('page') ?? 1) - 1) * limit
  const scope = query.getAll('scope')
  const scoped = (project: ServedProject) => {
    const fields = Object.entries(displayOf(project)).filter(([key]) => scope.includes(`data.display.${key}`))
    return {
      id: project.id,
      displayName: project.name,
      ...(fields.length > 0 && { data: { display: Object.fromEntries(fields) } }),
      ...(scope.includes('meta.stats') && { meta: { stats: STATS } }),
    }
  }
  return [200, found.slice(start, start + limit).map(scoped)]
}
