# The router is started apart from mxcert, and keeps running. `make interop-router` does both.
client: mxcert bridge bridge.yaml
continuous: yes

# As in router.cfg.
timeouts: {reconnect: 1}
sessions:
  mx-fix: {port: 28201, sender_comp_id: ROUTER}
  tsx-fix: {port: 28202, sender_comp_id: ROUTER}
