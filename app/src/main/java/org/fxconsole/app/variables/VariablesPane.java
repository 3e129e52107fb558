package org.fxconsole.app.variables;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeSortMode;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.fxconsole.app.console.ConsoleState;
import org.fxconsole.app.workbench.ConsoleTab;
import org.fxconsole.app.workbench.SidePane;
import org.fxconsole.app.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The namespace of the current tab's kernel, as a tree that can be filtered and sorted. */
final class VariablesPane implements SidePane {
    private static final double ROW_HEIGHT = 24;

    private final Workbench workbench;
    private final TextField filter = new TextField();
    private final TreeTableView<Variable> tree = new TreeTableView<>();
    private final Label placeholder = new Label();
    private final Label status = new Label();
    private final VBox box = new VBox() {
        @Override
        public void requestFocus() {
            filter.requestFocus();
        }
    };
    private Subscription currentTab = Subscription.EMPTY;
    private Subscription tabState = Subscription.EMPTY;
    private @Nullable Probe probe;
    private @Nullable VariableCommands commands;
    private List<Variable> variables = List.of();
    private int total;
    private String trouble = "";

    private VariablesPane(Workbench workbench) {
        this.workbench = workbench;
        filter.setPromptText("Filter, such as df*");
        filter.textProperty().subscribe((_, _) -> show(false));
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                tree.requestFocus();
                tree.getSelectionModel().selectFirst();
                event.consume();
            }
        });
        HBox.setHgrow(filter, Priority.ALWAYS);
        MenuButton more = new MenuButton("Actions", null, new MenuItem());
        more.setMinWidth(HBox.USE_PREF_SIZE);
        more.setOnShowing(_ -> more.getItems().setAll(menuItems()));
        HBox tools = new HBox(filter, more);
        tools.getStyleClass().add("tools");
        buildTree();
        status.getStyleClass().add("status");
        box.getChildren().addAll(tools, tree, status);
        box.getStyleClass().add("variables");
        box.getStylesheets()
                .add(VariablesPane.class.getResource("variables.css").toExternalForm());
    }

    static SidePane open(Workbench workbench) {
        VariablesPane pane = new VariablesPane(workbench);
        pane.currentTab = workbench.currentTab().subscribe(pane::follow);
        return pane;
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void close() {
        currentTab.unsubscribe();
        leaveTab();
    }

    private void buildTree() {
        tree.setShowRoot(false);
        tree.setSortMode(TreeSortMode.ONLY_FIRST_LEVEL);
        tree.setFixedCellSize(ROW_HEIGHT);
        tree.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        tree.setPlaceholder(placeholder);
        placeholder.setWrapText(true);
        addColumn("Name", 80, Variable::name, Comparator.comparing(Variable::name, String.CASE_INSENSITIVE_ORDER));
        addColumn("Type", 80, Variable::type, Comparator.comparing(Variable::type, String.CASE_INSENSITIVE_ORDER));
        addColumn("Size", 105, Variable::size, Comparator.comparingDouble(Variable::elements));
        addColumn("Value", 90, Variable::value, Comparator.comparing(Variable::value));
        tree.setRowFactory(_ -> {
            TreeTableRow<Variable> row = new TreeTableRow<>();
            // A double click on a table opens its grid, and must not also unfold it.
            row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                if (event.getClickCount() == 2
                        && row.getItem() != null
                        && row.getItem().table()
                        && commands != null) {
                    commands.openGrid(row.getItem());
                    event.consume();
                }
            });
            return row;
        });
        tree.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        ContextMenu menu = new ContextMenu(new MenuItem());
        menu.setOnShowing(_ -> menu.getItems().setAll(menuItems()));
        tree.setContextMenu(menu);
        VBox.setVgrow(tree, Priority.ALWAYS);
    }

    private void addColumn(String title, double width, Function<Variable, String> text, Comparator<Variable> order) {
        TreeTableColumn<Variable, Variable> column = new TreeTableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setComparator(order);
        column.setCellValueFactory(cell -> cell.getValue().valueProperty());
        column.getStyleClass().add(title.equals("Name") || title.equals("Value") ? "main" : "detail");
        column.setCellFactory(_ -> new TreeTableCell<>() {
            @Override
            protected void updateItem(@Nullable Variable variable, boolean empty) {
                super.updateItem(variable, empty);
                setText(variable == null ? null : text.apply(variable));
            }
        });
        tree.getColumns().add(column);
    }

    private void follow(ConsoleTab tab) {
        leaveTab();
        Probe next = new Probe(tab, this::fetch);
        probe = next;
        commands = new VariableCommands(workbench, tab, next);
        variables = List.of();
        total = 0;
        trouble = "";
        VariableItem root = new VariableItem(Variable.note(""), next);
        root.setExpanded(true);
        var sortOrder = List.copyOf(tree.getSortOrder());
        tree.setRoot(root);
        tree.getSortOrder().setAll(sortOrder);
        tabState = tab.state().map(ConsoleState::status).subscribe(state -> {
            if (state == ConsoleState.Status.RESTARTING || state == ConsoleState.Status.NO_KERNEL) {
                variables = List.of();
                total = 0;
                show(false);
            }
            explain();
        });
        next.start();
    }

    private void leaveTab() {
        tabState.unsubscribe();
        if (probe != null) {
            probe.close();
        }
    }

    private void fetch() {
        if (probe == null || probe.isOtherKernel()) {
            variables = List.of();
            total = 0;
            show(false);
            return;
        }
        probe.ask(
                Helper.question("variables"),
                answer -> {
                    variables = Variable.note("").childrenIn(answer);
                    total = answer.path("total").asInt();
                    trouble = "";
                    show(true);
                },
                reason -> {
                    trouble = "Not refreshed: " + reason;
                    explain();
                });
    }

    private List<Variable> filtered() {
        return variables.stream()
                .filter(new NameFilter(filter.getText())::accepts)
                .toList();
    }

    private void show(boolean refetch) {
        TreeItem<Variable> selected = tree.getSelectionModel().getSelectedItem();
        tree.getSelectionModel().clearSelection();
        ((VariableItem) tree.getRoot()).show(filtered(), refetch);
        tree.sort();
        if (selected != null && tree.getRow(selected) >= 0) {
            tree.getSelectionModel().select(selected);
        }
        explain();
    }

    private void explain() {
        ConsoleState.Status state = workbench.tab().state().getValue().status();
        boolean idle = state == ConsoleState.Status.IDLE;
        if (probe != null && probe.isOtherKernel()) {
            placeholder.setText("The Variables pane needs a Python kernel (ipykernel).");
        } else if (!variables.isEmpty()) {
            placeholder.setText("No variable matches the filter.");
        } else {
            placeholder.setText(idle ? "There are no variables yet." : "Waiting for the kernel…");
        }
        int shown = tree.getRoot().getChildren().size();
        String count = (shown == total ? "" : "%,d of ".formatted(shown))
                + "%,d variable%s".formatted(total, total == 1 ? "" : "s");
        status.setText(
                !trouble.isEmpty() ? trouble : total == 0 ? "" : idle ? count : count + ", before the running cell");
    }

    private @Nullable Variable selected() {
        TreeItem<Variable> item = tree.getSelectionModel().getSelectedItem();
        return item == null || item.getValue().path().isEmpty() ? null : item.getValue();
    }

    private List<MenuItem> menuItems() {
        return commands == null
                ? List.of()
                : commands.menuItems(selected(), filter.getText().isBlank() ? List.of() : filtered(), total);
    }

    private void press(KeyEvent event) {
        Variable variable = selected();
        if (event.getCode() == KeyCode.ESCAPE) {
            // The tree would take Escape for itself.
            workbench.tab().editor().requestFocus();
        } else if (variable != null && commands != null && event.getCode() == KeyCode.ENTER && variable.table()) {
            commands.openGrid(variable);
        } else if (variable != null && commands != null && event.getCode() == KeyCode.DELETE && variable.isTopLevel()) {
            commands.delete(variable);
        } else {
            return;
        }
        event.consume();
    }
}
