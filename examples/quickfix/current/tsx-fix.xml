<fix type="FIX" major="4" minor="2" servicepack="0">
 <!-- TSX/TSXV FIX 4.2. Written by `mxcert dictionaries`. -->
 <!-- Tags beyond 7723 and 7726 come from unofficial public sources, not from TSX's specification. -->
 <header>
  <field name="BeginString" required="Y" />
  <field name="BodyLength" required="Y" />
  <field name="MsgType" required="Y" />
  <field name="SenderCompID" required="Y" />
  <field name="TargetCompID" required="Y" />
  <field name="MsgSeqNum" required="Y" />
  <field name="SendingTime" required="Y" />
  <field name="PossDupFlag" required="N" />
  <field name="PossResend" required="N" />
  <field name="OrigSendingTime" required="N" />
  <field name="SenderSubID" required="N" />
  <field name="TargetSubID" required="N" />
  <field name="SenderLocationID" required="N" />
  <field name="TargetLocationID" required="N" />
  <field name="OnBehalfOfCompID" required="N" />
  <field name="OnBehalfOfSubID" required="N" />
  <field name="DeliverToCompID" required="N" />
  <field name="DeliverToSubID" required="N" />
  <field name="MessageEncoding" required="N" />
  <field name="LastMsgSeqNumProcessed" required="N" />
 </header>
 <messages>
  <message name="Heartbeat" msgtype="0" msgcat="admin">
   <field name="TestReqID" required="N" />
  </message>
  <message name="TestRequest" msgtype="1" msgcat="admin">
   <field name="TestReqID" required="Y" />
  </message>
  <message name="ResendRequest" msgtype="2" msgcat="admin">
   <field name="BeginSeqNo" required="Y" />
   <field name="EndSeqNo" required="Y" />
  </message>
  <message name="Reject" msgtype="3" msgcat="admin">
   <field name="RefSeqNum" required="Y" />
   <field name="RefTagID" required="N" />
   <field name="RefMsgType" required="N" />
   <field name="SessionRejectReason" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="SequenceReset" msgtype="4" msgcat="admin">
   <field name="NewSeqNo" required="Y" />
   <field name="GapFillFlag" required="N" />
  </message>
  <message name="Logout" msgtype="5" msgcat="admin">
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="Logon" msgtype="A" msgcat="admin">
   <field name="EncryptMethod" required="Y" />
   <field name="HeartBtInt" required="Y" />
   <field name="RawDataLength" required="N" />
   <field name="RawData" required="N" />
   <field name="ResetSeqNumFlag" required="N" />
   <field name="MaxMessageSize" required="N" />
   <group name="NoMsgTypes" required="N">
    <field name="RefMsgType" required="N" />
    <field name="MsgDirection" required="N" />
   </group>
  </message>
  <message name="BusinessMessageReject" msgtype="j" msgcat="app">
   <field name="RefMsgType" required="Y" />
   <field name="BusinessRejectReason" required="Y" />
   <field name="RefSeqNum" required="N" />
   <field name="BusinessRejectRefID" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="OrderCancelReject" msgtype="9" msgcat="app">
   <field name="OrderID" required="Y" />
   <field name="ClOrdID" required="Y" />
   <field name="OrigClOrdID" required="Y" />
   <field name="OrdStatus" required="Y" />
   <field name="CxlRejResponseTo" required="Y" />
   <field name="CxlRejReason" required="N" />
   <field name="Text" required="N" />
  </message>
  <message name="NewOrderSingle" msgtype="D" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="HandlInst" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="OrderQty" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="TransactTime" required="Y" />
   <field name="UserID" required="N" />
   <field name="Account" required="N" />
   <field name="Currency" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="Price" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="StopPx" required="N" />
   <field name="MinQty" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="AccountType" required="N" />
   <field name="Anonymous" required="N" />
   <field name="RegulationID" required="N" />
   <field name="BrokerNumber" required="N" />
   <field name="NoTradeFeat" required="N" />
   <field name="NoTradeKey" required="N" />
   <field name="PegType" required="N" />
   <field name="Undisplayed" required="N" />
   <field name="PegDifference" required="N" />
   <field name="MinInteractionSize" required="N" />
   <field name="SeekDarkLiquidity" required="N" />
   <field name="ShortMarkingExempt" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="RoutingArrangement" required="N" />
   <field name="CustomerAccount" required="N" />
   <field name="AlgorithmID" required="N" />
   <field name="CustomerLEI" required="N" />
   <field name="DealerLEI" required="N" />
  </message>
  <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrigClOrdID" required="Y" />
   <field name="HandlInst" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="OrderQty" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="TransactTime" required="Y" />
   <field name="UserID" required="N" />
   <field name="OrderID" required="N" />
   <field name="Account" required="N" />
   <field name="Currency" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="Price" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="StopPx" required="N" />
   <field name="MinQty" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="AccountType" required="N" />
   <field name="Anonymous" required="N" />
   <field name="RegulationID" required="N" />
   <field name="BrokerNumber" required="N" />
   <field name="NoTradeFeat" required="N" />
   <field name="NoTradeKey" required="N" />
   <field name="PegType" required="N" />
   <field name="Undisplayed" required="N" />
   <field name="PegDifference" required="N" />
   <field name="MinInteractionSize" required="N" />
   <field name="SeekDarkLiquidity" required="N" />
   <field name="ShortMarkingExempt" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="RoutingArrangement" required="N" />
   <field name="CustomerAccount" required="N" />
   <field name="AlgorithmID" required="N" />
   <field name="CustomerLEI" required="N" />
   <field name="DealerLEI" required="N" />
  </message>
  <message name="OrderCancelRequest" msgtype="F" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrigClOrdID" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="TransactTime" required="Y" />
   <field name="UserID" required="N" />
   <field name="OrderID" required="N" />
   <field name="OrderQty" required="N" />
   <field name="Account" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="Text" required="N" />
   <field name="AccountType" required="N" />
   <field name="BrokerNumber" required="N" />
   <field name="ShortMarkingExempt" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="RoutingArrangement" required="N" />
   <field name="CustomerAccount" required="N" />
   <field name="AlgorithmID" required="N" />
   <field name="CustomerLEI" required="N" />
   <field name="DealerLEI" required="N" />
  </message>
  <message name="OrderStatusRequest" msgtype="H" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="UserID" required="N" />
   <field name="OrderID" required="N" />
   <field name="Account" required="N" />
   <field name="SecurityExchange" required="N" />
  </message>
  <message name="ExecutionReport" msgtype="8" msgcat="app">
   <field name="OrderID" required="Y" />
   <field name="ExecID" required="Y" />
   <field name="ExecTransType" required="Y" />
   <field name="ExecType" required="Y" />
   <field name="OrdStatus" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="LeavesQty" required="Y" />
   <field name="CumQty" required="Y" />
   <field name="AvgPx" required="Y" />
   <field name="Account" required="N" />
   <field name="ClOrdID" required="N" />
   <field name="ExecRefID" required="N" />
   <field name="LastPx" required="N" />
   <field name="LastShares" required="N" />
   <field name="OrderQty" required="N" />
   <field name="OrdType" required="N" />
   <field name="OrigClOrdID" required="N" />
   <field name="Price" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="TransactTime" required="N" />
   <field name="StopPx" required="N" />
   <field name="OrdRejReason" required="N" />
   <field name="MinQty" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="ExecRestatementReason" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="AccountType" required="N" />
   <field name="UserID" required="N" />
   <field name="Anonymous" required="N" />
   <field name="RegulationID" required="N" />
   <field name="BrokerNumber" required="N" />
   <field name="NoTradeFeat" required="N" />
   <field name="NoTradeKey" required="N" />
   <field name="PegType" required="N" />
   <field name="Undisplayed" required="N" />
   <field name="SelfTrade" required="N" />
   <field name="ExchangeAdmin" required="N" />
   <field name="PegDifference" required="N" />
   <field name="MinInteractionSize" required="N" />
   <field name="SeekDarkLiquidity" required="N" />
  </message>
 </messages>
 <trailer>
  <field name="CheckSum" required="Y" />
 </trailer>
 <components />
 <fields>
  <field number="1" name="Account" type="STRING" />
  <field number="6" name="AvgPx" type="PRICE" />
  <field number="7" name="BeginSeqNo" type="INT" />
  <field number="8" name="BeginString" type="STRING" />
  <field number="9" name="BodyLength" type="INT" />
  <field number="10" name="CheckSum" type="STRING" />
  <field number="11" name="ClOrdID" type="STRING" />
  <field number="14" name="CumQty" type="QTY" />
  <field number="15" name="Currency" type="STRING" />
  <field number="16" name="EndSeqNo" type="INT" />
  <field number="17" name="ExecID" type="STRING" />
  <field number="19" name="ExecRefID" type="STRING" />
  <field number="20" name="ExecTransType" type="CHAR">
   <value enum="0" description="NEW" />
   <value enum="1" description="BUST" />
   <value enum="2" description="CORRECTION" />
   <value enum="3" description="STATUS" />
  </field>
  <field number="21" name="HandlInst" type="CHAR">
   <value enum="1" description="AUTOMATED" />
   <value enum="2" description="AUTOMATED_PUBLIC" />
   <value enum="3" description="MANUAL" />
   <value enum="5" description="PROTECT_CANCEL" />
   <value enum="6" description="PROTECT_REPRICE" />
  </field>
  <field number="31" name="LastPx" type="PRICE" />
  <field number="32" name="LastShares" type="QTY" />
  <field number="34" name="MsgSeqNum" type="INT" />
  <field number="35" name="MsgType" type="STRING" />
  <field number="36" name="NewSeqNo" type="INT" />
  <field number="37" name="OrderID" type="STRING" />
  <field number="38" name="OrderQty" type="QTY" />
  <field number="39" name="OrdStatus" type="CHAR">
   <value enum="0" description="OPEN" />
   <value enum="1" description="PARTIALLY_FILLED" />
   <value enum="2" description="FILLED" />
   <value enum="4" description="CANCELLED" />
   <value enum="5" description="REPLACED" />
   <value enum="6" description="PENDING_CANCEL" />
   <value enum="8" description="REJECTED" />
   <value enum="A" description="PENDING_NEW" />
   <value enum="C" description="EXPIRED" />
   <value enum="E" description="PENDING_MODIFY" />
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET" />
   <value enum="2" description="LIMIT" />
   <value enum="4" description="STOP_LIMIT" />
   <value enum="5" description="MARKET_ON_CLOSE" />
   <value enum="B" description="LIMIT_ON_CLOSE" />
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" />
  <field number="43" name="PossDupFlag" type="BOOLEAN" />
  <field number="44" name="Price" type="PRICE" />
  <field number="45" name="RefSeqNum" type="INT" />
  <field number="49" name="SenderCompID" type="STRING" />
  <field number="50" name="SenderSubID" type="STRING" />
  <field number="52" name="SendingTime" type="UTCTIMESTAMP" />
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY" />
   <value enum="2" description="SELL" />
   <value enum="5" description="SELL_SHORT" />
  </field>
  <field number="55" name="Symbol" type="STRING" />
  <field number="56" name="TargetCompID" type="STRING" />
  <field number="57" name="TargetSubID" type="STRING" />
  <field number="58" name="Text" type="STRING" />
  <field number="59" name="TimeInForce" type="CHAR">
   <value enum="0" description="DAY" />
   <value enum="1" description="GOOD_TILL_CANCEL" />
   <value enum="3" description="FILL_AND_KILL" />
   <value enum="6" description="GOOD_TILL_DATE" />
   <value enum="4" description="FILL_OR_KILL" />
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP" />
  <field number="95" name="RawDataLength" type="LENGTH" />
  <field number="96" name="RawData" type="DATA" />
  <field number="97" name="PossResend" type="BOOLEAN" />
  <field number="98" name="EncryptMethod" type="INT">
   <value enum="0" description="NONE" />
  </field>
  <field number="99" name="StopPx" type="PRICE" />
  <field number="102" name="CxlRejReason" type="INT">
   <value enum="0" description="TOO_LATE" />
   <value enum="1" description="UNKNOWN_ORDER" />
   <value enum="2" description="OTHER" />
  </field>
  <field number="103" name="OrdRejReason" type="INT">
   <value enum="0" description="OTHER" />
   <value enum="1" description="UNKNOWN_INSTRUMENT" />
   <value enum="2" description="PHASE" />
   <value enum="3" description="QUANTITY" />
   <value enum="5" description="UNKNOWN_ORDER" />
   <value enum="6" description="DUPLICATE" />
  </field>
  <field number="108" name="HeartBtInt" type="INT" />
  <field number="110" name="MinQty" type="QTY" />
  <field number="111" name="MaxFloor" type="QTY" />
  <field number="112" name="TestReqID" type="STRING" />
  <field number="115" name="OnBehalfOfCompID" type="STRING" />
  <field number="116" name="OnBehalfOfSubID" type="STRING" />
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" />
  <field number="123" name="GapFillFlag" type="BOOLEAN" />
  <field number="128" name="DeliverToCompID" type="STRING" />
  <field number="129" name="DeliverToSubID" type="STRING" />
  <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" />
  <field number="142" name="SenderLocationID" type="STRING" />
  <field number="143" name="TargetLocationID" type="STRING" />
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="OPEN" />
   <value enum="1" description="PARTIALLY_FILLED" />
   <value enum="2" description="FILLED" />
   <value enum="4" description="CANCELLED" />
   <value enum="5" description="REPLACED" />
   <value enum="6" description="PENDING_CANCEL" />
   <value enum="8" description="REJECTED" />
   <value enum="A" description="PENDING_NEW" />
   <value enum="C" description="EXPIRED" />
   <value enum="D" description="RESTATED" />
   <value enum="E" description="PENDING_MODIFY" />
  </field>
  <field number="151" name="LeavesQty" type="QTY" />
  <field number="207" name="SecurityExchange" type="STRING" />
  <field number="211" name="PegDifference" type="PRICE" />
  <field number="347" name="MessageEncoding" type="STRING" />
  <field number="354" name="EncodedTextLen" type="LENGTH" />
  <field number="355" name="EncodedText" type="DATA" />
  <field number="369" name="LastMsgSeqNumProcessed" type="INT" />
  <field number="371" name="RefTagID" type="INT" />
  <field number="372" name="RefMsgType" type="STRING" />
  <field number="373" name="SessionRejectReason" type="INT">
   <value enum="0" description="INVALID_TAG" />
   <value enum="1" description="REQUIRED_TAG_MISSING" />
   <value enum="2" description="TAG_NOT_FOR_THIS_TYPE" />
   <value enum="3" description="UNDEFINED_TAG" />
   <value enum="4" description="EMPTY_VALUE" />
   <value enum="5" description="VALUE_OUT_OF_RANGE" />
   <value enum="6" description="BAD_FORMAT" />
   <value enum="7" description="DECRYPTION" />
   <value enum="8" description="SIGNATURE" />
   <value enum="9" description="COMP_ID" />
   <value enum="10" description="SENDING_TIME" />
   <value enum="11" description="INVALID_TYPE" />
  </field>
  <field number="378" name="ExecRestatementReason" type="INT">
   <value enum="3" description="REPRICED" />
   <value enum="5" description="DECREMENTED" />
   <value enum="18" description="TRIGGERED" />
  </field>
  <field number="379" name="BusinessRejectRefID" type="STRING" />
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER" />
   <value enum="1" description="UNKNOWN_ORDER" />
   <value enum="2" description="UNKNOWN_INSTRUMENT" />
   <value enum="3" description="UNSUPPORTED" />
   <value enum="4" description="UNAVAILABLE" />
   <value enum="5" description="CONDITIONAL_FIELD_MISSING" />
  </field>
  <field number="383" name="MaxMessageSize" type="INT" />
  <field number="384" name="NoMsgTypes" type="INT" />
  <field number="385" name="MsgDirection" type="CHAR">
   <value enum="S" description="SEND" />
   <value enum="R" description="RECEIVE" />
  </field>
  <field number="432" name="ExpireDate" type="LOCALMKTDATE" />
  <field number="434" name="CxlRejResponseTo" type="CHAR">
   <value enum="1" description="CANCEL" />
   <value enum="2" description="MODIFY" />
  </field>
  <field number="1724" name="OrderOrigination" type="CHAR">
   <value enum="5" description="DIRECT_ACCESS" />
   <value enum="6" description="FOREIGN_DEALER" />
   <value enum="7" description="EXECUTION_ONLY" />
  </field>
  <field number="2883" name="RoutingArrangement" type="CHAR">
   <value enum="0" description="NONE" />
   <value enum="1" description="ROUTING_ARRANGEMENT" />
  </field>
  <field number="6750" name="AccountType" type="STRING">
   <value enum="CL" description="CLIENT" />
   <value enum="NC" description="NON_CLIENT" />
   <value enum="IN" description="FIRM" />
   <value enum="MP" description="PRO" />
  </field>
  <field number="6751" name="UserID" type="STRING" />
  <field number="6761" name="Anonymous" type="BOOLEAN" />
  <field number="6763" name="RegulationID" type="STRING">
   <value enum="IA" description="INSIDER" />
   <value enum="SS" description="SHAREHOLDER" />
   <value enum="NA" description="NONE" />
  </field>
  <field number="6774" name="BrokerNumber" type="STRING" />
  <field number="6780" name="ExchangeAdmin" type="STRING" />
  <field number="6793" name="MinInteractionSize" type="QTY" />
  <field number="7713" name="NoTradeFeat" type="STRING">
   <value enum="NM" description="CANCEL_NEWEST" />
   <value enum="OM" description="CANCEL_OLDEST" />
   <value enum="DM" description="DECREMENT" />
   <value enum="EM" description="MANAGE" />
   <value enum="XM" description="NO_TRADE" />
  </field>
  <field number="7714" name="NoTradeKey" type="STRING" />
  <field number="7723" name="PegType" type="CHAR">
   <value enum="M" description="MIDPOINT" />
   <value enum="N" description="NONE" />
   <value enum="R" description="PRIMARY_PEG" />
   <value enum="P" description="MARKET_PEG" />
   <value enum="x" description="MINIMUM_IMPROVEMENT" />
  </field>
  <field number="7726" name="Undisplayed" type="BOOLEAN" />
  <field number="7729" name="ShortMarkingExempt" type="CHAR">
   <value enum="0" description="EXEMPT" />
  </field>
  <field number="7731" name="SeekDarkLiquidity" type="CHAR">
   <value enum="1" description="SEEK_INSIDE" />
   <value enum="2" description="SEEK_AT_QUOTE" />
   <value enum="4" description="PROVIDE" />
  </field>
  <field number="7733" name="SelfTrade" type="BOOLEAN" />
  <field number="8025" name="CustomerAccount" type="STRING" />
  <field number="8026" name="AlgorithmID" type="STRING" />
  <field number="8027" name="CustomerLEI" type="STRING" />
  <field number="8028" name="DealerLEI" type="STRING" />
 </fields>
</fix>
