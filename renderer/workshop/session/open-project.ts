import { createContext, use } from 'react'
import type { GameVersion } from '#shared/game/versions.ts'
import type { NeededLibrary } from '#shared/workshop/libraries.ts'
import type { EntryRef, Project, Section } from '#shared/workshop/model/project.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import type { Work } from '#shared/workshop/saving/parts.ts'
import { rootField, type Field } from '../fields/field.ts'

export interface OpenProject extends Work {
  readonly id: string
  /** The version that the player has chosen to preview. */
  readonly game: GameVersion
  readonly problems: readonly ProjectProblem[]
  readonly libraries: readonly NeededLibrary[]
  /** Saves a change as one step of undo. */
  readonly edit: (change: (work: Work) => Work, topic?: string) => void
}

export const OpenProjectContext = createContext<OpenProject | undefined>(undefined)

export function useProject(): OpenProject {
  const open = use(OpenProjectContext)
  if (!open) throw new Error('This belongs inside a project’s page')
  return open
}

export function inProject(change: (project: Project) => Project): (work: Work) => Work {
  return (work) => ({ ...work, project: change(work.project) })
}

/** The project's own settings, with the problems that belong to no entry. */
export function useProjectField(): Field<Project> {
  const { id, project, problems, edit } = useProject()
  const own = problems.filter(({ entry }) => !entry)
  return rootField(id, project, own, (change, topic) => edit(inProject(change), topic))
}

function problemsOf(problems: readonly ProjectProblem[], { section, id }: EntryRef): ProjectProblem[] {
  return problems.filter(({ entry }) => entry?.section === section && entry.id === id)
}

export type Entry<S extends Section = Section> = Project[S][number]

export function entryField<S extends Section>(
  open: OpenProject,
  section: S,
  entry: Entry<S>,
): Field<Entry<S>> {
  const { id } = entry
  return rootField(
    `${open.id}/${section}/${id}`,
    entry,
    problemsOf(open.problems, { section, id }),
    (change, topic) =>
      open.edit(
        inProject((project) => ({
          ...project,
          [section]: project[section].map((each) => (each.id === id ? change(each) : each)),
        })),
        topic,
      ),
  )
}

export function withEntry<S extends Section>(project: Project, section: S, entry: Entry<S>): Project {
  return { ...project, [section]: [...project[section], entry] }
}

export function entryUrl(projectId: string, { section, id }: EntryRef): string {
  return `/workshop/${projectId}/creations/${section}/${encodeURIComponent(id)}`
}
