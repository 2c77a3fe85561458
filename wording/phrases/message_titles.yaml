# The titles that the bundled dialects give their messages. A title finds its entry by the English.

message_title.unknown_message: {en: Unknown message, fr: Message inconnu}
message_title.garbled_bytes: {en: Garbled bytes, fr: Octets illisibles}
message_title.part_of_a_message: {en: Part of a message, fr: Fragment de message}
message_title.logon: {en: Logon, fr: Ouverture de session}
message_title.logon_accepted: {en: Logon accepted, fr: Ouverture de session acceptée}
message_title.order_status_request: {en: Order status request, fr: Demande d’état d’un ordre}
message_title.status_of_all_orders: {en: Status of all orders, fr: Demande d’état de tous les ordres}
message_title.logout: {en: Logout, fr: Fermeture de session}
message_title.logoff: {en: Logoff, fr: Fermeture de session}
message_title.logoff_accepted: {en: Logoff accepted, fr: Fermeture de session acceptée}
message_title.sign_on: {en: Sign-on, fr: Ouverture de session}
message_title.sign_on_accepted: {en: Sign-on accepted, fr: Ouverture de session acceptée}
message_title.sign_off: {en: Sign-off, fr: Fermeture de session}
message_title.sign_off_confirmed: {en: Sign-off confirmed, fr: Fermeture de session confirmée}
message_title.end_of_session: {en: End of session, fr: Fin de session}
message_title.disconnection_instructions: {en: Disconnection instructions, fr: Instructions de déconnexion}
message_title.disconnection_instructions_accepted: {en: Disconnection instructions accepted, fr: Instructions de déconnexion acceptées}
message_title.heartbeat: {en: Heartbeat, fr: Signal de présence}
message_title.heartbeat_answer: {en: Heartbeat answer, fr: Réponse au signal de présence}
message_title.test_request: {en: Test request, fr: Demande de test}
message_title.probe: {en: Probe, fr: Sonde}
message_title.resend_request: {en: Resend request, fr: Demande de reprise}
message_title.retransmission_request: {en: Retransmission request, fr: Demande de retransmission}
message_title.retransmission_accepted: {en: Retransmission accepted, fr: Retransmission acceptée}
message_title.retransmission_refused: {en: Retransmission refused, fr: Retransmission refusée}
message_title.retransmission_begins: {en: Retransmission begins, fr: Début de la retransmission}
message_title.retransmission_ends: {en: Retransmission ends, fr: Fin de la retransmission}
message_title.sequence_reset: {en: Sequence reset, fr: Réinitialisation de la séquence}
message_title.out_of_sequence: {en: Out of sequence, fr: Hors séquence}
message_title.technical_error: {en: Technical error, fr: Erreur technique}
message_title.session_reject: {en: Session reject, fr: Rejet de session}
message_title.business_reject: {en: Business reject, fr: Rejet d’un message d’affaires}
message_title.cancel_reject: {en: Cancel reject, fr: Rejet d’annulation}
message_title.request_accepted: {en: Request accepted, fr: Demande acceptée}
message_title.request_refused: {en: Request refused, fr: Demande refusée}
message_title.request_rejected: {en: Request rejected, fr: Demande rejetée}
message_title.new_order: {en: New order, fr: Nouvel ordre}
message_title.modify_order: {en: Modify order, fr: Modification d’ordre}
message_title.cancel_order: {en: Cancel order, fr: Annulation d’ordre}
message_title.order_accepted: {en: Order accepted, fr: Ordre accepté}
message_title.order_confirmation: {en: Order confirmation, fr: Confirmation d’ordre}
message_title.modification_accepted: {en: Modification accepted, fr: Modification acceptée}
message_title.modification_confirmed: {en: Modification confirmed, fr: Modification confirmée}
message_title.cancellation_accepted: {en: Cancellation accepted, fr: Annulation acceptée}
message_title.order_cancelled_by_the_exchange: {en: Order cancelled by the exchange, fr: Ordre annulé par la bourse}
message_title.request_for_live_orders: {en: Request for live orders, fr: Demande des ordres actifs}
message_title.live_order: {en: Live order, fr: Ordre actif}
message_title.user_global_cancel: {en: User Global Cancel, fr: Annulation globale}
message_title.cross: {en: Cross, fr: Application}
message_title.create_strategy: {en: Create strategy, fr: Création de stratégie}
message_title.strategy_created: {en: Strategy created, fr: Stratégie créée}
message_title.execution_report: {en: Execution report, fr: Rapport d’exécution}
message_title.execution: {en: Execution, fr: Exécution}
message_title.execution_cancelled: {en: Execution cancelled, fr: Exécution annulée}
message_title.leg_execution: {en: Leg execution, fr: Exécution d’un volet}
message_title.leg_execution_cancelled: {en: Leg execution cancelled, fr: Exécution d’un volet annulée}
message_title.trade_report: {en: Trade report, fr: Rapport d’opération}
message_title.trade: {en: Trade, fr: Opération}
message_title.request_for_quote: {en: Request for quote, fr: Demande de cotation}
message_title.request_for_quote_with_a_side: {en: Request for quote with a side, fr: Demande de cotation avec sens}
message_title.request_for_quote_accepted: {en: Request for quote accepted, fr: Demande de cotation acceptée}
message_title.request_for_quote_answered: {en: Request for quote answered, fr: Réponse à la demande de cotation}
message_title.bulk_quote_data: {en: Bulk quote data, fr: Données de cotes multiples}
message_title.bulk_quote_data_accepted: {en: Bulk quote data accepted, fr: Données de cotes multiples acceptées}
message_title.bulk_quote: {en: Bulk quote, fr: Cotes multiples}
message_title.bulk_quote_answered: {en: Bulk quote answered, fr: Réponse aux cotes multiples}
message_title.bulk_quote_received: {en: Bulk quote received, fr: Cotes multiples reçues}
message_title.bulk_command_answered: {en: Bulk command answered, fr: Réponse à la commande groupée}
message_title.cancel_quotes: {en: Cancel quotes, fr: Annulation de cotes}
message_title.quote_cancellation_accepted: {en: Quote cancellation accepted, fr: Annulation de cotes acceptée}
message_title.quotes_cancelled: {en: Quotes cancelled, fr: Cotes annulées}
message_title.instruments_excluded: {en: Instruments excluded, fr: Instruments exclus}
message_title.quote_protection: {en: Quote protection, fr: Protection des cotes}
message_title.order_or_quote_overstepped: {en: Order or quote overstepped, fr: Ordre ou cote outrepassé}
message_title.firm_risk_configuration: {en: Firm risk configuration, fr: Configuration du risque de la firme}
message_title.risk_limits_by_group: {en: Risk limits by group, fr: Limites de risque par groupe}
message_title.global_risk_limits: {en: Global risk limits, fr: Limites de risque globales}
message_title.risk_limit_usage: {en: Risk limit usage, fr: Utilisation des limites de risque}
message_title.group_state: {en: Group state, fr: État du groupe}
message_title.instrument_state: {en: Instrument state, fr: État de l’instrument}
message_title.stock_status: {en: Stock status, fr: État du titre}
message_title.booked_order: {en: Order in the opening book, fr: Ordre au registre d’ouverture}
message_title.book_change: {en: Change to the book, fr: Modification du registre}
message_title.feed_quote: {en: Quote, fr: Cotation}
message_title.symbol: {en: Symbol, fr: Symbole}
message_title.market_state: {en: Market state, fr: État du marché}
message_title.closing_imbalance: {en: Closing imbalance, fr: Déséquilibre à la clôture}
