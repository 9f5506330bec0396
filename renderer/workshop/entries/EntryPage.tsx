import { Button } from '@mantine/core'
import { IconZoomQuestion } from '@tabler/icons-react'
import type { ComponentType, ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { SECTIONS, type Section } from '#shared/workshop/model/project.ts'
import { ContainerEditor } from '../containers/ContainerEditor.tsx'
import type { Field } from '../fields/field.ts'
import { ItemEditor } from '../items/ItemEditor.tsx'
import { ExternalItemEditor } from '../patches/ExternalItemEditor.tsx'
import { PatchEditor } from '../patches/PatchEditor.tsx'
import { RecipeEditor } from '../recipes/RecipeEditor.tsx'
import { entryField, useProject, type Entry } from '../session/open-project.ts'
import { WeaponPatchEditor } from '../weapons/WeaponPatchEditor.tsx'

const EDITORS: { readonly [S in Section]: ComponentType<{ field: Field<Entry<S>> }> } = {
  items: ItemEditor,
  recipes: RecipeEditor,
  containers: ContainerEditor,
  weaponPatches: WeaponPatchEditor,
  patches: PatchEditor,
  externalItems: ExternalItemEditor,
}

export function EntryPage(): ReactNode {
  const { id, project } = useProject()
  const params = useParams()
  const section = SECTIONS.find((name) => name === params.section)
  const entry = section && project[section].find((each) => each.id === params.entryId)
  if (section && entry) return <Editor key={`${section}/${entry.id}`} section={section} entry={entry} />
  const back = (
    <Button component={Link} to={`/workshop/${id}/creations`}>
      All creations
    </Button>
  )
  return (
    <EmptyState icon={IconZoomQuestion} title="This is no longer here" actions={back}>
      It has been renamed or deleted, perhaps in another window.
    </EmptyState>
  )
}

function Editor<S extends Section>({ section, entry }: { section: S; entry: Entry<S> }): ReactNode {
  const Form: ComponentType<{ field: Field<Entry<S>> }> = EDITORS[section]
  return <Form field={entryField(useProject(), section, entry)} />
}
