import { Button, Stack, TextInput, UnstyledButton, VisuallyHidden } from '@mantine/core'
import { IconAlertTriangle, IconSearch, IconUserCheck } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { CategoryIcon, LOOKS } from './categories.tsx'
import classes from './conflicts.module.css'
import type { ConflictDetail } from './types.ts'
import { useConflictRoute } from './use-conflict-route.ts'

const PAGE = 50
const FEW_FILES = 12

/** The files of one conflict, to pick one from. */
export function FileList({
  files,
  selected,
}: {
  files: ConflictDetail['files']
  selected: string
}): ReactNode {
  const [, setRoute] = useConflictRoute()
  const [search, setSearch] = useState('')
  const [shown, setShown] = useState(PAGE)
  const matching = files.filter(({ name, path }) =>
    `${name} ${path}`.toLowerCase().includes(search.trim().toLowerCase()),
  )
  return (
    <Stack gap={6} miw={0}>
      {files.length > FEW_FILES && (
        <TextInput
          size="xs"
          aria-label="Search these files"
          placeholder="Search"
          leftSection={<IconSearch size={14} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <nav aria-label="Files" className={classes.files}>
        {matching.slice(0, shown).map(({ path, name, category, isChosen, isOutdated }) => (
          <UnstyledButton
            key={path}
            className={classes.file}
            aria-current={path === selected}
            onClick={() => setRoute({ file: path })}
          >
            {category && <CategoryIcon category={category} size={18} />}
            <span className={classes.grow}>{name}</span>
            {category && <VisuallyHidden>{LOOKS[category].label}</VisuallyHidden>}
            {isOutdated && <IconAlertTriangle size={16} role="img" aria-label="Changed since you chose" />}
            {isChosen && !isOutdated && <IconUserCheck size={16} role="img" aria-label="Your choice" />}
          </UnstyledButton>
        ))}
        {matching.length > shown && (
          <Button variant="subtle" size="xs" fullWidth onClick={() => setShown(shown + 4 * PAGE)}>
            Show more ({matching.length - shown} left)
          </Button>
        )}
      </nav>
    </Stack>
  )
}
