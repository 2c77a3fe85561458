client: node adapter.mjs
waivers: waivers.yaml
