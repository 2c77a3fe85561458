# Today's tables of crosses and blocks (articles 6.202 to 6.206 of MX's rules) were not found in public, and those
# of 2005 no longer hold. They stay empty until the user supplies them: see examples/current/tables.yaml.
whole: no

crosses:
  bax_front: ~remove
  bax: ~remove
  onx_front: ~remove
  onx: ~remove
  bond_futures: ~remove
  sxf_large: ~remove
  sxf: ~remove
  obx: ~remove
  equity_options: ~remove
  index_options: ~remove
  bond_options: ~remove

sponsored: []

blocks: {BAX: ~remove, ONX: ~remove, CGB: ~remove, CGZ: ~remove, OBX: ~remove}
