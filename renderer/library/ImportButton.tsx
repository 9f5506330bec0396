import { Button, Menu, type ButtonProps } from '@mantine/core'
import { IconChevronDown, IconFileZip, IconFolder } from '@tabler/icons-react'
import { useRef, type ChangeEvent, type ReactNode } from 'react'
import { desktop } from '#renderer/api/desktop.ts'
import { notifyFailure } from '#renderer/components/notify.tsx'
import type { PickOptions } from '#shared/desktop-bridge.ts'
import { requestImport, type LocalItem } from './import-requests.ts'
import { pickedFolder } from './local-items.ts'

interface ImportButtonProps extends Pick<ButtonProps, 'variant' | 'size'> {
  /** The packs are also added to this world. */
  readonly worldId?: string
}

/** Archives that cannot be used are offered too, so that the user hears why instead of not finding the file. */
const EXTENSIONS = ['zip', 'jar', 'rar', '7z', 'mcpack', 'mcaddon', 'mcworld']
const PICKS = {
  files: { title: 'Add packs', kind: 'files', extensions: EXTENSIONS },
  folder: { title: 'Add a pack’s folder', kind: 'folder' },
} satisfies Record<string, PickOptions>

export function ImportButton({ worldId, variant = 'default', size }: ImportButtonProps): ReactNode {
  const filesInput = useRef<HTMLInputElement>(null)
  const folderInput = useRef<HTMLInputElement>(null)

  function pick(options: PickOptions, input: HTMLInputElement | null): void {
    if (desktop) desktop.pick(options).then((paths) => requestImport({ paths, worldId }), notifyFailure)
    else input?.click()
  }
  function take(
    { currentTarget }: ChangeEvent<HTMLInputElement>,
    toItems: (files: File[]) => LocalItem[],
  ): void {
    requestImport({ items: toItems([...(currentTarget.files ?? [])]), worldId })
    currentTarget.value = '' // Or picking the same file again would raise no event.
  }

  return (
    <>
      <Button.Group>
        <Button
          variant={variant}
          size={size}
          leftSection={<IconFileZip size={18} aria-hidden />}
          onClick={() => pick(PICKS.files, filesInput.current)}
        >
          Add pack files
        </Button>
        <Menu position="bottom-end">
          <Menu.Target>
            <Button variant={variant} size={size} px={8} aria-label="More ways to add packs">
              <IconChevronDown size={16} aria-hidden />
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item
              leftSection={<IconFolder size={18} aria-hidden />}
              onClick={() => pick(PICKS.folder, folderInput.current)}
            >
              Add a pack’s folder
            </Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Button.Group>
      <input
        ref={filesInput}
        hidden
        type="file"
        multiple
        accept={EXTENSIONS.map((extension) => `.${extension}`).join()}
        onChange={(event) => take(event, (files) => files)}
      />
      <input
        ref={folderInput}
        hidden
        type="file"
        {...{ webkitdirectory: '' }}
        onChange={(event) => take(event, pickedFolder)}
      />
    </>
  )
}
