import { Group, Radio, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { ICON_PATH } from '#shared/workshop/assets.ts'
import { namespaceObstacle, renameNamespace } from '#shared/workshop/rename.ts'
import { LibraryNote } from '../entries/LibraryNote.tsx'
import { TextField } from '../fields/inputs.tsx'
import { FormCard } from '../fields/layout.tsx'
import { RenameField } from '../fields/RenameField.tsx'
import { TextureSlot } from '../pictures/TextureSlot.tsx'
import { useProjectField } from '../session/open-project.ts'

export function SettingsSection(): ReactNode {
  const project = useProjectField()
  const runtime = project.at('runtime')
  return (
    <Stack gap="sm" maw={720}>
      <FormCard title="Your pack">
        <Group wrap="nowrap" align="flex-start">
          <TextureSlot path={ICON_PATH} label="Icon" size={64} />
          <Stack gap="xs" flex={1}>
            <TextField field={project.at('name')} label="Name" />
            <TextField field={project.at('description')} label="Description" />
          </Stack>
        </Group>
        <RenameField
          field={project.at('namespace')}
          label="Namespace"
          help={`The first part of every id, as in ${project.value.namespace}:ruby. Items and blocks that are in a world already stop working if it changes.`}
          obstacle={(namespace) => namespaceObstacle(project.value, namespace)}
          onRename={(namespace) => project.update((old) => renameNamespace(old, namespace))}
        />
      </FormCard>
      <FormCard
        title="What runs blocks and crops"
        help="Choose before you place any: those in a world do not carry over from one to the other."
      >
        <Radio.Group
          aria-label="What runs blocks and crops"
          value={runtime.value}
          onChange={(value) => runtime.set(value)}
        >
          <Stack gap="xs">
            <Radio
              value="packwright"
              label="Packwright"
              description="Part of your pack, so no other is needed. It knows Silk Touch, Fortune, soil and growing time."
            />
            <Radio
              value="rdt"
              label="Robot’s Datapack Tools"
              description="Blocks can react to clicks. Its commands are under In game, and on each block’s More tab."
            />
          </Stack>
        </Radio.Group>
        {runtime.value === 'rdt' && <LibraryNote id="rdt" />}
      </FormCard>
    </Stack>
  )
}
