<fix type="FIX" major="4" minor="2" servicepack="0">
 <!-- MX FIX 4.2 (A4). Written by `mxcert dictionaries`. -->
 <!-- Tags beyond those in the A4 notice follow IDEM and BOX, two other markets on MX's platform. -->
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
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="OrderQty" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="SecurityType" required="N" />
   <field name="AccountType" required="N" />
   <field name="OpenClose" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="Account" required="N" />
   <field name="HandlInst" required="N" />
   <field name="Currency" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="Price" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="TransactTime" required="N" />
   <field name="StopPx" required="N" />
   <field name="MinQty" required="N" />
   <field name="MaxShow" required="N" />
   <field name="ContraTrader" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="StopPxCondition" required="N" />
   <field name="HedgeSpec" required="N" />
  </message>
  <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrigClOrdID" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="OrderQty" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="TransactTime" required="Y" />
   <field name="SecurityType" required="N" />
   <field name="AccountType" required="N" />
   <field name="OpenClose" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="Account" required="N" />
   <field name="HandlInst" required="N" />
   <field name="Currency" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="OrderID" required="N" />
   <field name="Price" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="StopPx" required="N" />
   <field name="MinQty" required="N" />
   <field name="MaxShow" required="N" />
   <field name="ContraTrader" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="StopPxCondition" required="N" />
   <field name="HedgeSpec" required="N" />
  </message>
  <message name="OrderCancelRequest" msgtype="F" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrigClOrdID" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="TransactTime" required="Y" />
   <field name="SecurityType" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="Account" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="OrderID" required="N" />
   <field name="OrderQty" required="N" />
   <field name="Text" required="N" />
  </message>
  <message name="OrderStatusRequest" msgtype="H" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="Side" required="Y" />
   <field name="OrderID" required="N" />
   <field name="Account" required="N" />
   <field name="SecurityType" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="SecurityExchange" required="N" />
  </message>
  <message name="OrderMassStatusRequest" msgtype="AF" msgcat="app">
   <field name="MassStatusReqID" required="Y" />
   <field name="MassStatusReqType" required="Y" />
  </message>
  <message name="ExecutionReport" msgtype="8" msgcat="app">
   <field name="OrderID" required="Y" />
   <field name="ExecID" required="Y" />
   <field name="ExecTransType" required="Y" />
   <field name="ExecType" required="Y" />
   <field name="OrdStatus" required="Y" />
   <field name="Side" required="Y" />
   <field name="LeavesQty" required="Y" />
   <field name="CumQty" required="Y" />
   <field name="AvgPx" required="Y" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="Account" required="N" />
   <field name="ClOrdID" required="N" />
   <field name="ExecRefID" required="N" />
   <field name="LastPx" required="N" />
   <field name="LastShares" required="N" />
   <field name="OrderQty" required="N" />
   <field name="OrdType" required="N" />
   <field name="OrigClOrdID" required="N" />
   <field name="Price" required="N" />
   <field name="AccountType" required="N" />
   <field name="Symbol" required="N" />
   <field name="Text" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="TransactTime" required="N" />
   <field name="OpenClose" required="N" />
   <field name="CxlQty" required="N" />
   <field name="StopPx" required="N" />
   <field name="OrdRejReason" required="N" />
   <field name="MinQty" required="N" />
   <field name="SecurityType" required="N" />
   <field name="MaxShow" required="N" />
   <group name="NoContraBrokers" required="N">
    <field name="ContraBroker" required="N" />
    <field name="ContraTrader" required="N" />
   </group>
   <field name="ExpireDate" required="N" />
   <field name="MultiLegReportingType" required="N" />
   <field name="SecondaryExecID" required="N" />
   <field name="MassStatusReqID" required="N" />
   <field name="StopPxCondition" required="N" />
   <field name="SpecialTrade" required="N" />
   <field name="SecurityAltID" required="N" />
  </message>
  <message name="QuoteRequest" msgtype="R" msgcat="app">
   <field name="QuoteReqID" required="Y" />
   <group name="NoRelatedSym" required="Y">
    <field name="Symbol" required="N" />
    <field name="SecurityType" required="N" />
    <field name="MaturityMonthYear" required="N" />
    <field name="MaturityDay" required="N" />
    <field name="PutOrCall" required="N" />
    <field name="StrikePrice" required="N" />
    <field name="OptAttribute" required="N" />
    <field name="Side" required="N" />
    <field name="OrderQty" required="N" />
   </group>
  </message>
  <message name="QuoteAcknowledgement" msgtype="b" msgcat="app">
   <field name="QuoteReqID" required="Y" />
   <field name="QuoteAckStatus" required="Y" />
   <field name="Text" required="N" />
  </message>
  <message name="NewOrderCross" msgtype="s" msgcat="app">
   <field name="CrossID" required="Y" />
   <group name="NoSides" required="Y">
    <field name="Side" required="N" />
    <field name="ClOrdID" required="N" />
    <field name="Account" required="N" />
    <field name="OrderQty" required="N" />
    <field name="AccountType" required="N" />
    <field name="OpenClose" required="N" />
    <field name="Text" required="N" />
   </group>
   <field name="SecurityType" required="Y" />
   <field name="Symbol" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="Price" required="Y" />
   <field name="CrossType" required="N" />
   <field name="CrossPrioritization" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDay" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="TransactTime" required="N" />
  </message>
  <message name="TradingSessionStatus" msgtype="h" msgcat="app">
   <field name="TradingSessionID" required="Y" />
   <field name="TradSesStatus" required="Y" />
   <field name="UnsolicitedIndicator" required="N" />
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
   <value enum="5" description="REPLACED_OR_SUPERVISOR" />
   <value enum="6" description="PENDING_CANCEL" />
   <value enum="8" description="REJECTED" />
   <value enum="A" description="PENDING_NEW" />
   <value enum="C" description="EXPIRED" />
   <value enum="E" description="PENDING_MODIFY" />
   <value enum="I" description="DISCONNECTION" />
   <value enum="G" description="CIRCUIT_BREAKER" />
   <value enum="M" description="MARKET_CONTROL" />
   <value enum="Z" description="SELF_TRADE" />
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET" />
   <value enum="2" description="LIMIT" />
   <value enum="4" description="STOP_LIMIT" />
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" />
  <field number="43" name="PossDupFlag" type="BOOLEAN" />
  <field number="44" name="Price" type="PRICE" />
  <field number="45" name="RefSeqNum" type="INT" />
  <field number="47" name="AccountType" type="CHAR">
   <value enum="C" description="CLIENT" />
   <value enum="F" description="FIRM" />
   <value enum="P" description="PRO" />
   <value enum="N" description="NON_CLIENT" />
  </field>
  <field number="49" name="SenderCompID" type="STRING" />
  <field number="50" name="SenderSubID" type="STRING" />
  <field number="52" name="SendingTime" type="UTCTIMESTAMP" />
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY" />
   <value enum="2" description="SELL" />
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
   <value enum="W" description="WHILE_CONNECTED" />
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP" />
  <field number="77" name="OpenClose" type="CHAR">
   <value enum="O" description="OPEN" />
   <value enum="C" description="CLOSE" />
  </field>
  <field number="84" name="CxlQty" type="QTY" />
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
   <value enum="9" description="PHASE" />
   <value enum="3" description="QUANTITY" />
   <value enum="5" description="UNKNOWN_ORDER" />
   <value enum="6" description="DUPLICATE" />
  </field>
  <field number="108" name="HeartBtInt" type="INT" />
  <field number="110" name="MinQty" type="QTY" />
  <field number="112" name="TestReqID" type="STRING" />
  <field number="115" name="OnBehalfOfCompID" type="STRING" />
  <field number="116" name="OnBehalfOfSubID" type="STRING" />
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" />
  <field number="123" name="GapFillFlag" type="BOOLEAN" />
  <field number="128" name="DeliverToCompID" type="STRING" />
  <field number="129" name="DeliverToSubID" type="STRING" />
  <field number="131" name="QuoteReqID" type="STRING" />
  <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" />
  <field number="142" name="SenderLocationID" type="STRING" />
  <field number="143" name="TargetLocationID" type="STRING" />
  <field number="146" name="NoRelatedSym" type="INT" />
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
  <field number="167" name="SecurityType" type="STRING">
   <value enum="FUT" description="FUTURE" />
   <value enum="OPT" description="OPTION" />
   <value enum="STR" description="STRATEGY" />
  </field>
  <field number="200" name="MaturityMonthYear" type="MONTHYEAR" />
  <field number="201" name="PutOrCall" type="INT">
   <value enum="0" description="PUT" />
   <value enum="1" description="CALL" />
  </field>
  <field number="202" name="StrikePrice" type="PRICE" />
  <field number="205" name="MaturityDay" type="INT" />
  <field number="206" name="OptAttribute" type="STRING" />
  <field number="207" name="SecurityExchange" type="STRING" />
  <field number="210" name="MaxShow" type="QTY" />
  <field number="297" name="QuoteAckStatus" type="INT">
   <value enum="0" description="ACCEPTED" />
   <value enum="5" description="REJECTED" />
  </field>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" />
  <field number="336" name="TradingSessionID" type="STRING" />
  <field number="337" name="ContraTrader" type="STRING" />
  <field number="340" name="TradSesStatus" type="INT">
   <value enum="1" description="HALTED" />
   <value enum="2" description="OPEN" />
   <value enum="3" description="CLOSED" />
   <value enum="4" description="PRE_OPENING" />
   <value enum="5" description="NO_CANCEL" />
   <value enum="6" description="EXTENDED" />
  </field>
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
  <field number="375" name="ContraBroker" type="STRING" />
  <field number="379" name="BusinessRejectRefID" type="STRING" />
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER" />
   <value enum="1" description="UNKNOWN_ORDER" />
   <value enum="2" description="UNKNOWN_INSTRUMENT" />
   <value enum="3" description="UNSUPPORTED" />
   <value enum="4" description="UNAVAILABLE" />
   <value enum="5" description="CONDITIONAL_FIELD_MISSING" />
  </field>
  <field number="382" name="NoContraBrokers" type="INT" />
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
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="1" description="SINGLE" />
   <value enum="2" description="LEG" />
   <value enum="3" description="STRATEGY" />
  </field>
  <field number="527" name="SecondaryExecID" type="STRING" />
  <field number="548" name="CrossID" type="STRING" />
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="ALL_OR_NONE" />
  </field>
  <field number="550" name="CrossPrioritization" type="INT">
   <value enum="0" description="NONE" />
   <value enum="1" description="BUY" />
   <value enum="2" description="SELL" />
  </field>
  <field number="552" name="NoSides" type="INT" />
  <field number="584" name="MassStatusReqID" type="STRING" />
  <field number="585" name="MassStatusReqType" type="CHAR">
   <value enum="7" description="ALL_ORDERS" />
  </field>
  <field number="5255" name="StopPxCondition" type="CHAR">
   <value enum="S" description="STOP" />
  </field>
  <field number="8001" name="HedgeSpec" type="CHAR">
   <value enum="H" description="HEDGER" />
   <value enum="S" description="SPECULATOR" />
  </field>
  <field number="9459" name="SpecialTrade" type="CHAR">
   <value enum="B" description="BLOCK" />
   <value enum="D" description="CROSS" />
   <value enum="T" description="COMMITTED" />
   <value enum="K" description="COMMITTED_BLOCK" />
   <value enum="A" description="AS_OF" />
   <value enum="L" description="LATE" />
  </field>
  <field number="10455" name="SecurityAltID" type="STRING" />
 </fields>
</fix>
