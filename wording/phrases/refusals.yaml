# Why the exchange refused a request. The text is the one on the wire, so the French explains it and quotes it.

refusal.unknown_instrument: {en: "{text}", fr: "instrument inconnu (« {text} »)"}
refusal.unknown_group: {en: "{text}", fr: "groupe inconnu (« {text} »)"}
refusal.unknown_trader: {en: "{text}", fr: "négociateur inconnu (« {text} »)"}
refusal.unknown_order: {en: "{text}", fr: "ordre inconnu (« {text} »)"}
refusal.too_late: {en: "{text}", fr: "demande trop tardive (« {text} »)"}
refusal.duplicate: {en: "{text}", fr: "identifiant déjà utilisé (« {text} »)"}
refusal.quantity: {en: "{text}", fr: "quantité non permise (« {text} »)"}
refusal.price_missing: {en: "{text}", fr: "prix manquant (« {text} »)"}
refusal.price_not_allowed: {en: "{text}", fr: "prix donné à un ordre qui n’en prend pas (« {text} »)"}
refusal.off_tick: {en: "{text}", fr: "prix entre deux échelons (« {text} »)"}
refusal.price_range: {en: "{text}", fr: "prix hors des limites permises (« {text} »)"}
refusal.no_opposite: {en: "{text}", fr: "aucun cours opposé (« {text} »)"}
refusal.expiry_date: {en: "{text}", fr: "date d’expiration non permise (« {text} »)"}
refusal.terms: {en: "{text}", fr: "conditions invalides (« {text} »)"}
refusal.unchangeable: {en: "{text}", fr: "condition impossible à modifier (« {text} »)"}
refusal.phase: {en: "{text}", fr: "demande interdite dans cette phase (« {text} »)"}
refusal.not_enabled: {en: "{text}", fr: "fonction non activée (« {text} »)"}
refusal.no_quote_data: {en: "{text}", fr: "données de cotation manquantes (« {text} »)"}
refusal.quote: {en: "{text}", fr: "cote invalide (« {text} »)"}
refusal.strategy: {en: "{text}", fr: "stratégie invalide (« {text} »)"}
refusal.cross: {en: "{text}", fr: "application invalide (« {text} »)"}
refusal.unavailable: {en: "{text}", fr: "service indisponible (« {text} »)"}
refusal.unsupported: {en: "{text}", fr: "demande non prise en charge (« {text} »)"}
refusal.other: {en: "{text}", fr: "refus de la bourse (« {text} »)"}
