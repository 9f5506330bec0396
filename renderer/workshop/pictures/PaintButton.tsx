import { Button } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconPalette } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { PackFiles } from '#shared/pack/files.ts'
import type { TemplateName } from '#shared/workshop/helpers/templates.ts'
import { ColourDots, FIRST_COLOUR } from '../fields/ColourDots.tsx'
import { FormDialog } from '../fields/FormDialog.tsx'
import { useDraft } from '../fields/use-draft.ts'
import { useProject } from '../session/open-project.ts'
import { withAssets, withoutAssets } from '../session/upload.ts'
import { storeFiles } from './generated.ts'
import { TemplateTiles } from './TemplateTiles.tsx'

interface PaintButtonProps {
  readonly label: string
  readonly templates: readonly TemplateName[]
  /** A template that this text mentions is chosen to begin with. */
  readonly suits?: string
  readonly paint: (template: TemplateName, color: string) => PackFiles
}

/** Pictures for those who have no paint program: one of our templates in any colour. */
export function PaintButton({ label, templates, paint, suits = '' }: PaintButtonProps): ReactNode {
  const { edit } = useProject()
  const [isOpen, dialog] = useDisclosure()
  const color = useDraft(FIRST_COLOUR)
  const template = useDraft(
    templates.find((each) => suits.split(/[_: ]/).includes(each)) ?? templates[0] ?? 'gem',
  )
  async function apply(): Promise<void> {
    const hashes = await storeFiles(paint(template.value, color.value))
    const animations = Object.keys(hashes).map((path) => `${path}.mcmeta`)
    edit((work) => withAssets(withoutAssets(work, ...animations), hashes))
  }
  return (
    <>
      <Button
        variant="light"
        size="xs"
        w="fit-content"
        leftSection={<IconPalette size={16} />}
        onClick={dialog.open}
      >
        {label}
      </Button>
      {isOpen && (
        <FormDialog title={label} action="Use it" size={620} onSubmit={apply} onClose={dialog.close}>
          <ColourDots field={color} />
          <TemplateTiles field={template} templates={templates} color={color.value} />
        </FormDialog>
      )}
    </>
  )
}
