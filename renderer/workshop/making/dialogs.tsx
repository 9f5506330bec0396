import { FileInput, Group, Stack, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { memoryFile } from '#shared/pack/files.ts'
import { newRecipe, newWeaponPatch } from '#shared/workshop/create.ts'
import { musicDisc } from '#shared/workshop/helpers/disc.ts'
import { freeId, idFromName } from '#shared/workshop/ids.ts'
import type { Project, Section } from '#shared/workshop/model/project.ts'
import { ColourDots, FIRST_COLOUR } from '../fields/ColourDots.tsx'
import { FormDialog } from '../fields/FormDialog.tsx'
import { ItemPicker } from '../fields/ItemPicker.tsx'
import { NameInput } from '../fields/NameInput.tsx'
import { useDraft } from '../fields/use-draft.ts'
import { adding } from '../pictures/generated.ts'
import { TemplateIcon } from '../pictures/icons.tsx'
import { TemplateTiles } from '../pictures/TemplateTiles.tsx'
import { inProject, useProject, withEntry, type Entry } from '../session/open-project.ts'
import type { Made, MakerDialogProps } from './maker.ts'
import type { Thing, Wish } from './things.ts'

export function ThingDialog({
  thing,
  title,
  onMade,
  onClose,
}: MakerDialogProps & { thing: Thing; title: string }): ReactNode {
  const { project } = useProject()
  const wish = useDraft<Wish>({ name: '', color: FIRST_COLOUR, template: thing.templates[0] })
  const { color, template } = wish.value
  const name = wish.value.name.trim() || thing.example
  const make = async (): Promise<void> => onMade(await thing.make(project, { name, color, template }))
  return (
    <FormDialog title={title} action="Make it" size={600} onSubmit={make} onClose={onClose}>
      <Group wrap="nowrap" gap="lg">
        <TemplateIcon template={template} color={color} size={96} />
        <Stack gap="xs" flex={1}>
          <NameInput field={wish.at('name')} example={thing.example} />
          <ColourDots field={wish.at('color')} />
        </Stack>
      </Group>
      {thing.templates.length > 1 && (
        <TemplateTiles field={wish.at('template')} templates={thing.templates} color={color} />
      )}
      <Text size="sm" c="dimmed">
        {thing.note?.(name)} You can change everything afterwards, and use a picture of your own.
      </Text>
    </FormDialog>
  )
}

export function DiscDialog({ onMade, onClose }: MakerDialogProps): ReactNode {
  const { project } = useProject()
  const [files, setFiles] = useState<File[]>([])
  const color = useDraft(FIRST_COLOUR)
  async function make(): Promise<void> {
    const changes: Made['change'][] = []
    let grown = project
    for (const file of files) {
      const disc = musicDisc(
        grown,
        file.name,
        memoryFile(new Uint8Array(await file.arrayBuffer())),
        color.value,
      )
      grown = { ...grown, items: [...grown.items, ...disc.items] }
      changes.push(await adding(disc))
    }
    const entry =
      files.length === 1 ? ({ section: 'items', id: grown.items.at(-1)?.id ?? '' } as const) : undefined
    onMade({ change: (work) => changes.reduce((all, change) => change(all), work), entry })
  }
  return (
    <FormDialog
      title="Music discs"
      action="Make it"
      size={600}
      isReady={files.length > 0}
      onSubmit={make}
      onClose={onClose}
    >
      <Group wrap="nowrap" gap="lg">
        <TemplateIcon template="disc" color={color.value} size={96} />
        <Stack gap="xs" flex={1} miw={0}>
          <FileInput
            multiple
            accept=".ogg"
            label="Songs"
            placeholder="Choose .ogg files"
            value={files}
            onChange={setFiles}
          />
          <ColourDots field={color} />
        </Stack>
      </Group>
      <Text size="sm" c="dimmed">
        Each file becomes a disc. The game plays only Ogg Vorbis; a sound program such as Audacity can save
        any song as that.
      </Text>
    </FormDialog>
  )
}

function added<S extends Section>(section: S, entry: Entry<S>): Made {
  return {
    change: inProject((all: Project) => withEntry(all, section, entry)),
    entry: { section, id: entry.id },
  }
}

export function RecipeDialog({ onMade, onClose }: MakerDialogProps): ReactNode {
  const { project } = useProject()
  return (
    <ItemPicker
      title="What does the recipe make?"
      onPick={(ref) => onMade(added('recipes', newRecipe(project, 'shaped', ref)))}
      onClose={onClose}
    />
  )
}

export function WeaponPatchDialog({ onMade, onClose }: MakerDialogProps): ReactNode {
  const { project } = useProject()
  const name = useDraft('')
  const example = 'Stronger swords'
  const make = (): void =>
    onMade(added('weaponPatches', newWeaponPatch(project, name.value.trim() || example)))
  return (
    <FormDialog title="Change the game’s weapons" action="Make it" onSubmit={make} onClose={onClose}>
      <NameInput field={name} example={example} />
      <Text size="sm" c="dimmed">
        This works only with the mod Defaulted. A weapon of your own needs no mod.
      </Text>
    </FormDialog>
  )
}

export function ExternalItemDialog({ onMade, onClose }: MakerDialogProps): ReactNode {
  const { project } = useProject()
  const [pack, name] = [useDraft(''), useDraft('')]
  function make(): void {
    const [namespace, item] = [idFromName(pack.value, 'pack'), idFromName(name.value, 'item')]
    const id = freeId(
      `${namespace}:${item}`,
      project.externalItems.map((each) => each.id),
    )
    onMade(
      added('externalItems', {
        id,
        name: name.value,
        customData: { [namespace]: { [item]: true } },
        base: '',
        components: {},
      }),
    )
  }
  return (
    <FormDialog
      title="Another pack’s item"
      action="Add it"
      isReady={!!pack.value && !!name.value}
      onSubmit={make}
      onClose={onClose}
    >
      <NameInput field={pack} label="The pack’s namespace" example="mechanization" />
      <NameInput field={name} example="Tin Ingot" />
      <Text size="sm" c="dimmed">
        Only for a pack that is not in your library. The items of those that are can be chosen in any recipe
        or drop.
      </Text>
    </FormDialog>
  )
}
