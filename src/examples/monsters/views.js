// A view is a function from plain values to a picture or a line.

define({
  TILE_SIZE: 8,

  mapPicture([x, y]) {
    const scenery = (name) => sprite(0, 0, SCENERY[name], PALETTE)
    const tiles = {
      '.': [],
      ':': '#c9b27c',
      '"': scenery('grass'),
      '#': scenery('tree'),
      '^': scenery('rock'),
      '~': [rectangle(0, 0, TILE_SIZE, TILE_SIZE, PALETTE.b), scenery('wave')],
      W: scenery('well'),
      G: portraitOf(GUARDIAN.kind, 0, 1, 2 / 3),
    }
    return picture(
      {
        width: count(firstOf(WORLD)) * TILE_SIZE,
        height: count(WORLD) * TILE_SIZE,
        description: `The valley. You are in column ${x}, row ${y}.`,
        background: '#5aa860',
      },
      tileMap(0, 0, TILE_SIZE, WORLD, tiles),
      sprite(x * TILE_SIZE, y * TILE_SIZE, SCENERY.hiker, PALETTE),
    )
  },

  battlePicture(fighter, foe) {
    const description = [fighter, foe]
      .map(({kind, hp}) => `${kind} (${hp} HP)`)
      .join(' faces ')
    return picture(
      {width: 160, height: 72, description, background: '#27365c'},
      rectangle(0, 58, 160, 14, '#3d7a4b'),
      group({x: 8}, corner(fighter)),
      group({x: 88}, corner(foe)),
    )
  },

  // One side of a battle, drawn from its own 0, 0. `group` moves it into
  // place.
  corner({kind, level, hp}) {
    const share = hp / fullHp(level)
    return [
      text(0, 8, kind, {size: 6, bold: true, fill: 'white'}),
      rectangle(0, 13, 64, 3, PALETTE.k),
      rectangle(0, 13, 64 * share, 3, share > 0.35 ? 'cyan' : 'orange'),
      text(0, 21, `L${level} ${SPECIES[kind].element}`, {
        size: 5,
        fill: 'white',
      }),
      text(64, 21, `${hp}/${fullHp(level)}`, {
        size: 5,
        fill: 'white',
        align: 'right',
      }),
      group({opacity: hp > 0 ? 1 : 0.3}, portraitOf(kind, 14, 33, 3)),
    ]
  },

  paradeOf(kinds) {
    const left = 83 - 15 * count(kinds)
    return picture(
      {
        width: 160,
        height: 50,
        description: kinds.join(', '),
        background: '#27365c',
      },
      rectangle(0, 36, 160, 14, '#3d7a4b'),
      kinds.map((kind, index) => portraitOf(kind, left + 30 * index, 20, 2)),
    )
  },

  portraitOf(kind, x, y, scale) {
    return sprite(x, y, PORTRAITS[kind], PALETTE, scale)
  },

  teamLine({kind, level, hp}) {
    const words = `${kind.padEnd(10)} level ${String(level).padEnd(2)} ${hp}/${fullHp(level)} HP`
    return hp > 0 ? words : color('gray', words)
  },
})
