tellraw @a "Lucky Zombies is on."
