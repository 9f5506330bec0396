import { Button } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { OwnItemIcon } from '../pictures/icons.tsx'
import { entryUrl, useProject } from '../session/open-project.ts'

/** Leads to an item, if it is one of the project's own. */
export function ItemLink({ id }: { id: string }): ReactNode {
  const open = useProject()
  const item = open.project.items.find((each) => each.id === id)
  if (!item) return undefined
  return (
    <Button
      component={Link}
      to={entryUrl(open.id, { section: 'items', id })}
      variant="default"
      flex="none"
      leftSection={<OwnItemIcon item={item} size={24} />}
    >
      Open the {item.block ? 'block' : 'item'}
    </Button>
  )
}
