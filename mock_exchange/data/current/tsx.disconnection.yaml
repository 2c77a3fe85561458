# TSX's page "Cancel on Disconnect". It also spares whatever order the close does not let its owner cancel.
cancel_on_disconnect:
  spares: [good_till_cancel, good_till_date]
