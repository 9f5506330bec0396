import type { Backend } from '#backend/backend.ts'
import type { PackCard, PackProvider } from '#backend/worlds/pack-provider.ts'
import { textSpans } from '#shared/game/text.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { ICON_PATH } from '#shared/workshop/assets.ts'
import { withEntryName, type ProjectProblem } from '#shared/workshop/problems.ts'
import { buildStored } from './build.ts'
import { needProblem } from './needs.ts'
import { projectName, projectRows, readTextPart } from './store.ts'

export function projectCard(backend: Backend, id: string): PackCard {
  const icon = readTextPart(backend, id, `asset/${ICON_PATH}`)
  return {
    id,
    family: `workshop:${id}`,
    name: projectName(backend, id),
    description: textSpans(readTextPart(backend, id, 'setting/description') || 'Made in the Workshop'),
    iconUrl: icon && `/files/workshop/pictures/${icon}`,
    kinds: PACK_KINDS,
  }
}

/** These go first, since a world's page shows only a few at once. One about the whole project may affect the world. */
const isPressing = ({ severity, entry }: ProjectProblem): boolean =>
  severity === 'error' || (severity === 'warning' && !entry)

export const workshopProvider: PackProvider = {
  cards: (backend) => projectRows(backend).map(({ id }) => projectCard(backend, id)),

  card: (backend, id) =>
    projectRows(backend).some((row) => row.id === id) ? projectCard(backend, id) : undefined,

  open(backend, id, game) {
    const { data, resource, problems, libraries } = buildStored(backend, id, game)
    const { name, family } = projectCard(backend, id)
    const leftOut = data ? ' It is left out of the world.' : ' The whole project is left out of the world.'
    const pressing = problems.filter(isPressing).length
    const named = problems
      .toSorted((a, b) => Number(isPressing(b)) - Number(isPressing(a)))
      .map(withEntryName)
      .map(({ code, severity, message, remedy, entry }) => {
        const outcome = severity === 'error' && (entry || !data) ? leftOut : ''
        return { code, severity, remedy, message: `${name}: ${message}${outcome}` }
      })
    return {
      name,
      family,
      data,
      resource,
      problems: [
        ...named.slice(0, pressing),
        ...libraries.map((each) => needProblem(name, each)),
        ...named.slice(pressing),
      ],
    }
  },
}
