# Every firm, trader and credential here is made up.
firms:
  "0101": {name: Firm under test, broker: "101", traders: [0101TRD1, 0101TRD2]}
  "0202": {name: Another participant, broker: "202", traders: [0202TRD1, 0202TRD2]}
  "0303": {name: A third participant, broker: "303", traders: [0303TRD1]}
  "0404": {name: Market makers, broker: "404", traders: [0404MMK1, 0404MMK2, 0404MMK3]}

profiles:
  risk-tools: {risk_tools: yes}
  basic: {risk_tools: no}

# Each session listens on a port of its own. A scenario over a kind uses the session of that name.
sessions:
  mx-fix:
    kind: mx-fix
    trader: 0101TRD1
    settings: {sender_comp_id: CLIENT, target_comp_id: MX}
  mx-fix-2:
    kind: mx-fix
    trader: 0101TRD2
    settings: {sender_comp_id: CLIENT2, target_comp_id: MX}
  mx-fix-other-firm:
    kind: mx-fix
    trader: 0202TRD1
    settings: {sender_comp_id: OTHER, target_comp_id: MX}
  mx-sail:
    kind: mx-sail
    trader: 0101TRD1
    settings: {user_id: SAIL0101, password: demo1234}
  mx-sail-2:
    kind: mx-sail
    trader: 0101TRD2
    settings: {user_id: SAIL0102, password: demo1234}
  mx-dropcopy:
    kind: mx-dropcopy
    trader: 0101TRD1
    serve_port: 28122
    settings: {user_id: COPY0101, password: demo1234, channel: orders}
  mx-dropcopy-quotes:
    kind: mx-dropcopy
    trader: 0101TRD1
    serve_port: 28123
    settings: {user_id: COPY0102, password: demo1234, channel: orders_and_quotes}
  mx-stamp:
    kind: mx-stamp
    trader: 0101TRD1
    settings: {user_id: STMP0101, password: demo1234}
  mx-stamp-2:
    kind: mx-stamp
    trader: 0101TRD2
    settings: {user_id: STMP0102, password: demo1234}
  tsx-fix:
    kind: tsx-fix
    trader: 0101TRD1
    settings: {sender_comp_id: CLIENT, target_comp_id: TSX}
  tsx-stamp:
    kind: tsx-stamp
    trader: 0101TRD1
    settings: {user_id: STMP0103, password: demo1234}
  tsx-feed:
    kind: tsx-feed
    trader: 0101TRD1
